module.exports = require("../load.cjs")("vulkan/index.ts");
