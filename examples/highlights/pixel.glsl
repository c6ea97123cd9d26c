layout(local_size_x = 128) in;

#define pixelOf(image, index) ivec2((index) % imageSize(image).x, (index) / imageSize(image).x)
