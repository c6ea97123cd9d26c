// The shader stages, each with the file extension by which glslang and glslc know it.

export const STAGE_EXTENSIONS = {
  vertex: "vert",
  fragment: "frag",
  compute: "comp",
  geometry: "geom",
  tessellationControl: "tesc",
  tessellationEvaluation: "tese",
  task: "task",
  mesh: "mesh",
  rayGeneration: "rgen",
  intersection: "rint",
  anyHit: "rahit",
  closestHit: "rchit",
  miss: "rmiss",
  callable: "rcall",
} as const;

export type ShaderStage = keyof typeof STAGE_EXTENSIONS;

/** Matches the name of a shader's file, in any case, and captures its extension. */
export const SHADER_FILE: RegExp = new RegExp(`\\.(${Object.values(STAGE_EXTENSIONS).join("|")})$`, "i");
