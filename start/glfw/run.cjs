module.exports = require("../load.cjs")("glfw/index.ts");
