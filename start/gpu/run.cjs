module.exports = require("../load.cjs")("gpu/index.ts");
