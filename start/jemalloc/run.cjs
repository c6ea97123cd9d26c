module.exports = require("../load.cjs")("jemalloc/index.ts");
