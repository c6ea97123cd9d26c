module.exports = require("../load.cjs")("vma/index.ts");
