// The least that any loader can do.
module.exports = (text) => `export default ${JSON.stringify(text)};`;
