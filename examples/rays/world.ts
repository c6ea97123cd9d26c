// A table and two blocks on a floor, under a lamp. y points up, and each size is from a box's centre to its side.

export const extent = { width: 640, height: 400 };
export const LAMP = [-2.5, 6, 3];

const WOOD = [0.9, 0.55, 0.25];

export const BOXES = [
  { center: [0, -0.1, 0], size: [6, 0.1, 4], tint: [0.8, 0.8, 0.75] },
  { center: [0, 1.6, 0], size: [1.6, 0.1, 1], tint: WOOD },
  ...[-1.4, 1.4].flatMap((x) => [-0.8, 0.8].map((z) => ({ center: [x, 0.75, z], size: [0.1, 0.75, 0.1], tint: WOOD }))),
  { center: [-0.4, 2, 0.1], size: [0.3, 0.3, 0.3], tint: [0.9, 0.25, 0.2] },
  { center: [-3.4, 0.8, -0.5], size: [0.5, 0.8, 0.5], tint: [0.3, 0.5, 0.9] },
];
