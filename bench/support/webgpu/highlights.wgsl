// The shaders of examples/highlights/, in WGSL.

struct Blur { step: vec2i, radius: i32 }
struct Job { groups: vec3u, count: u32 }

@group(0) @binding(0) var source: texture_storage_2d<rgba8unorm, read>;
@group(0) @binding(1) var painted: texture_storage_2d<rgba8unorm, write>;
@group(0) @binding(2) var<storage, read_write> ranks: array<u32>;
@group(0) @binding(3) var<storage, read_write> starts: array<u32>;
@group(0) @binding(4) var<storage, read_write> list: array<u32>;
@group(0) @binding(5) var<storage, read_write> job: Job;
@group(0) @binding(6) var<storage, read> planned: Job;
var<immediate> settings: Blur;
var<workgroup> sums: array<u32, 128>;

fn pixelOf(size: vec2u, index: u32) -> vec2i {
  return vec2i(vec2u(index % size.x, index / size.x));
}

@compute @workgroup_size(128)
fn blur(@builtin(global_invocation_id) id: vec3u) {
  let size = textureDimensions(source);
  let at = pixelOf(size, id.x);
  var sum = vec4i(0);
  for (var away = -settings.radius; away <= settings.radius; away++) {
    sum += vec4i(round(textureLoad(source, clamp(at + settings.step * away, vec2i(0), vec2i(size) - 1)) * 255));
  }
  textureStore(painted, at, vec4f(sum / (2 * settings.radius + 1)) / 255);
}

@compute @workgroup_size(128)
fn scan(@builtin(global_invocation_id) id: vec3u, @builtin(local_invocation_index) own: u32) {
  let isBright = u32(textureLoad(source, pixelOf(textureDimensions(source), id.x)).r > 0.9);
  sums[own] = isBright;
  for (var reach = 1u; reach < 128; reach *= 2) {
    workgroupBarrier();
    var before = 0u;
    if (own >= reach) { before = sums[own - reach]; }
    workgroupBarrier();
    sums[own] += before;
  }
  ranks[id.x] = isBright * sums[own];
  if (own == 127) { starts[id.x / 128] = sums[own]; }
}

@compute @workgroup_size(1)
fn total() {
  var sum = 0u;
  for (var index = 0u; index < arrayLength(&starts); index++) {
    let count = starts[index];
    starts[index] = sum;
    sum += count;
  }
  job = Job(vec3u((sum + 127) / 128, 1, 1), sum);
}

@compute @workgroup_size(128)
fn gather(@builtin(global_invocation_id) id: vec3u) {
  let rank = ranks[id.x];
  if (rank > 0) { list[starts[id.x / 128] + rank - 1] = id.x; }
}

@compute @workgroup_size(128)
fn mark(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < planned.count) { textureStore(painted, pixelOf(textureDimensions(painted), list[id.x]), vec4f(1)); }
}
