/**
 * The least that any loader can do.
 * @param {string} text
 */
module.exports = (text) => `export default ${JSON.stringify(text)};`;
