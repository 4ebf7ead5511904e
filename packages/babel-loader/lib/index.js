// Configs name babel-loader by this path, and find its rule by it.
module.exports = require("../dist/cjs.js");
