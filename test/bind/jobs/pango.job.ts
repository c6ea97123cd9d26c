import { deepStrictEqual as equal, ok } from "node:assert";
import { memByteBuffer } from "offheap";
import * as p from "./pango.ts";

const [WIDTH, HEIGHT] = [200, 60];
const surface = p.cairo_image_surface_create(p.CAIRO_FORMAT_A8, WIDTH, HEIGHT);
const cairo = p.cairo_create(surface);
const layout = p.pango_cairo_create_layout(cairo);
const font = p.pango_font_description_from_string("DejaVu Sans 24px");
p.pango_layout_set_font_description(layout, font);
p.pango_font_description_free(font);
p.pango_layout_set_text(layout, "grüß dich", -1);
equal(p.pango_layout_get_character_count(layout), 9);

const ink = p.PangoRectangle.create();
p.pango_layout_get_pixel_extents(layout, ink, null);
p.pango_cairo_show_layout(cairo, layout);
p.cairo_surface_flush(surface);

// Cairo has drawn where Pango says that the text is.
const stride = p.cairo_image_surface_get_stride(surface);
const pixels = memByteBuffer(p.cairo_image_surface_get_data(surface), stride * HEIGHT);
const columns = [...pixels.keys()].filter((index) => pixels[index] !== 0).map((index) => index % stride);
ok(ink.width > 60 && columns.length > 300);
ok(Math.abs(Math.max(...columns) - (ink.x + ink.width)) <= 2);

p.g_object_unref(layout);
p.cairo_destroy(cairo);
p.cairo_surface_destroy(surface);
console.log("done");
