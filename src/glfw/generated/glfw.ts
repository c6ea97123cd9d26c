// @generated from glfw3.h by `npm run generate`. Do not edit.

import { addressOrText, array, defineCallback, defineFunction, defineStruct, opaque, pointer } from "../../index.ts";
import * as $handles from "../handles.ts";
import * as $vulkan from "../../vulkan/index.ts";
import { library as LIBRARY } from "../library.ts";

const optional = { optional: true } as const;
const constant = { optional: true, constant: true } as const;

export const PFN_vkVoidFunction = defineCallback("PFN_vkVoidFunction", { args: [], returns: "void" });

export const PFN_vkGetInstanceProcAddr = defineCallback("PFN_vkGetInstanceProcAddr", {
  args: [$handles.cTypes.VkInstance, "cstring"],
  names: ["instance", "pName"],
  returns: PFN_vkVoidFunction,
});

export const GLFW_VERSION_MAJOR = 3;
export const GLFW_VERSION_MINOR = 4;
export const GLFW_VERSION_REVISION = 0;
export const GLFW_TRUE = 1;
export const GLFW_FALSE = 0;
export const GLFW_RELEASE = 0;
export const GLFW_PRESS = 1;
export const GLFW_REPEAT = 2;
export const GLFW_HAT_CENTERED = 0;
export const GLFW_HAT_UP = 1;
export const GLFW_HAT_RIGHT = 2;
export const GLFW_HAT_DOWN = 4;
export const GLFW_HAT_LEFT = 8;
export const GLFW_HAT_RIGHT_UP = 3;
export const GLFW_HAT_RIGHT_DOWN = 6;
export const GLFW_HAT_LEFT_UP = 9;
export const GLFW_HAT_LEFT_DOWN = 12;
export const GLFW_KEY_UNKNOWN = -1;
export const GLFW_KEY_SPACE = 32;
export const GLFW_KEY_APOSTROPHE = 39;
export const GLFW_KEY_COMMA = 44;
export const GLFW_KEY_MINUS = 45;
export const GLFW_KEY_PERIOD = 46;
export const GLFW_KEY_SLASH = 47;
export const GLFW_KEY_0 = 48;
export const GLFW_KEY_1 = 49;
export const GLFW_KEY_2 = 50;
export const GLFW_KEY_3 = 51;
export const GLFW_KEY_4 = 52;
export const GLFW_KEY_5 = 53;
export const GLFW_KEY_6 = 54;
export const GLFW_KEY_7 = 55;
export const GLFW_KEY_8 = 56;
export const GLFW_KEY_9 = 57;
export const GLFW_KEY_SEMICOLON = 59;
export const GLFW_KEY_EQUAL = 61;
export const GLFW_KEY_A = 65;
export const GLFW_KEY_B = 66;
export const GLFW_KEY_C = 67;
export const GLFW_KEY_D = 68;
export const GLFW_KEY_E = 69;
export const GLFW_KEY_F = 70;
export const GLFW_KEY_G = 71;
export const GLFW_KEY_H = 72;
export const GLFW_KEY_I = 73;
export const GLFW_KEY_J = 74;
export const GLFW_KEY_K = 75;
export const GLFW_KEY_L = 76;
export const GLFW_KEY_M = 77;
export const GLFW_KEY_N = 78;
export const GLFW_KEY_O = 79;
export const GLFW_KEY_P = 80;
export const GLFW_KEY_Q = 81;
export const GLFW_KEY_R = 82;
export const GLFW_KEY_S = 83;
export const GLFW_KEY_T = 84;
export const GLFW_KEY_U = 85;
export const GLFW_KEY_V = 86;
export const GLFW_KEY_W = 87;
export const GLFW_KEY_X = 88;
export const GLFW_KEY_Y = 89;
export const GLFW_KEY_Z = 90;
export const GLFW_KEY_LEFT_BRACKET = 91;
export const GLFW_KEY_BACKSLASH = 92;
export const GLFW_KEY_RIGHT_BRACKET = 93;
export const GLFW_KEY_GRAVE_ACCENT = 96;
export const GLFW_KEY_WORLD_1 = 161;
export const GLFW_KEY_WORLD_2 = 162;
export const GLFW_KEY_ESCAPE = 256;
export const GLFW_KEY_ENTER = 257;
export const GLFW_KEY_TAB = 258;
export const GLFW_KEY_BACKSPACE = 259;
export const GLFW_KEY_INSERT = 260;
export const GLFW_KEY_DELETE = 261;
export const GLFW_KEY_RIGHT = 262;
export const GLFW_KEY_LEFT = 263;
export const GLFW_KEY_DOWN = 264;
export const GLFW_KEY_UP = 265;
export const GLFW_KEY_PAGE_UP = 266;
export const GLFW_KEY_PAGE_DOWN = 267;
export const GLFW_KEY_HOME = 268;
export const GLFW_KEY_END = 269;
export const GLFW_KEY_CAPS_LOCK = 280;
export const GLFW_KEY_SCROLL_LOCK = 281;
export const GLFW_KEY_NUM_LOCK = 282;
export const GLFW_KEY_PRINT_SCREEN = 283;
export const GLFW_KEY_PAUSE = 284;
export const GLFW_KEY_F1 = 290;
export const GLFW_KEY_F2 = 291;
export const GLFW_KEY_F3 = 292;
export const GLFW_KEY_F4 = 293;
export const GLFW_KEY_F5 = 294;
export const GLFW_KEY_F6 = 295;
export const GLFW_KEY_F7 = 296;
export const GLFW_KEY_F8 = 297;
export const GLFW_KEY_F9 = 298;
export const GLFW_KEY_F10 = 299;
export const GLFW_KEY_F11 = 300;
export const GLFW_KEY_F12 = 301;
export const GLFW_KEY_F13 = 302;
export const GLFW_KEY_F14 = 303;
export const GLFW_KEY_F15 = 304;
export const GLFW_KEY_F16 = 305;
export const GLFW_KEY_F17 = 306;
export const GLFW_KEY_F18 = 307;
export const GLFW_KEY_F19 = 308;
export const GLFW_KEY_F20 = 309;
export const GLFW_KEY_F21 = 310;
export const GLFW_KEY_F22 = 311;
export const GLFW_KEY_F23 = 312;
export const GLFW_KEY_F24 = 313;
export const GLFW_KEY_F25 = 314;
export const GLFW_KEY_KP_0 = 320;
export const GLFW_KEY_KP_1 = 321;
export const GLFW_KEY_KP_2 = 322;
export const GLFW_KEY_KP_3 = 323;
export const GLFW_KEY_KP_4 = 324;
export const GLFW_KEY_KP_5 = 325;
export const GLFW_KEY_KP_6 = 326;
export const GLFW_KEY_KP_7 = 327;
export const GLFW_KEY_KP_8 = 328;
export const GLFW_KEY_KP_9 = 329;
export const GLFW_KEY_KP_DECIMAL = 330;
export const GLFW_KEY_KP_DIVIDE = 331;
export const GLFW_KEY_KP_MULTIPLY = 332;
export const GLFW_KEY_KP_SUBTRACT = 333;
export const GLFW_KEY_KP_ADD = 334;
export const GLFW_KEY_KP_ENTER = 335;
export const GLFW_KEY_KP_EQUAL = 336;
export const GLFW_KEY_LEFT_SHIFT = 340;
export const GLFW_KEY_LEFT_CONTROL = 341;
export const GLFW_KEY_LEFT_ALT = 342;
export const GLFW_KEY_LEFT_SUPER = 343;
export const GLFW_KEY_RIGHT_SHIFT = 344;
export const GLFW_KEY_RIGHT_CONTROL = 345;
export const GLFW_KEY_RIGHT_ALT = 346;
export const GLFW_KEY_RIGHT_SUPER = 347;
export const GLFW_KEY_MENU = 348;
export const GLFW_KEY_LAST = 348;
export const GLFW_MOD_SHIFT = 1;
export const GLFW_MOD_CONTROL = 2;
export const GLFW_MOD_ALT = 4;
export const GLFW_MOD_SUPER = 8;
export const GLFW_MOD_CAPS_LOCK = 16;
export const GLFW_MOD_NUM_LOCK = 32;
export const GLFW_MOUSE_BUTTON_1 = 0;
export const GLFW_MOUSE_BUTTON_2 = 1;
export const GLFW_MOUSE_BUTTON_3 = 2;
export const GLFW_MOUSE_BUTTON_4 = 3;
export const GLFW_MOUSE_BUTTON_5 = 4;
export const GLFW_MOUSE_BUTTON_6 = 5;
export const GLFW_MOUSE_BUTTON_7 = 6;
export const GLFW_MOUSE_BUTTON_8 = 7;
export const GLFW_MOUSE_BUTTON_LAST = 7;
export const GLFW_MOUSE_BUTTON_LEFT = 0;
export const GLFW_MOUSE_BUTTON_RIGHT = 1;
export const GLFW_MOUSE_BUTTON_MIDDLE = 2;
export const GLFW_JOYSTICK_1 = 0;
export const GLFW_JOYSTICK_2 = 1;
export const GLFW_JOYSTICK_3 = 2;
export const GLFW_JOYSTICK_4 = 3;
export const GLFW_JOYSTICK_5 = 4;
export const GLFW_JOYSTICK_6 = 5;
export const GLFW_JOYSTICK_7 = 6;
export const GLFW_JOYSTICK_8 = 7;
export const GLFW_JOYSTICK_9 = 8;
export const GLFW_JOYSTICK_10 = 9;
export const GLFW_JOYSTICK_11 = 10;
export const GLFW_JOYSTICK_12 = 11;
export const GLFW_JOYSTICK_13 = 12;
export const GLFW_JOYSTICK_14 = 13;
export const GLFW_JOYSTICK_15 = 14;
export const GLFW_JOYSTICK_16 = 15;
export const GLFW_JOYSTICK_LAST = 15;
export const GLFW_GAMEPAD_BUTTON_A = 0;
export const GLFW_GAMEPAD_BUTTON_B = 1;
export const GLFW_GAMEPAD_BUTTON_X = 2;
export const GLFW_GAMEPAD_BUTTON_Y = 3;
export const GLFW_GAMEPAD_BUTTON_LEFT_BUMPER = 4;
export const GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER = 5;
export const GLFW_GAMEPAD_BUTTON_BACK = 6;
export const GLFW_GAMEPAD_BUTTON_START = 7;
export const GLFW_GAMEPAD_BUTTON_GUIDE = 8;
export const GLFW_GAMEPAD_BUTTON_LEFT_THUMB = 9;
export const GLFW_GAMEPAD_BUTTON_RIGHT_THUMB = 10;
export const GLFW_GAMEPAD_BUTTON_DPAD_UP = 11;
export const GLFW_GAMEPAD_BUTTON_DPAD_RIGHT = 12;
export const GLFW_GAMEPAD_BUTTON_DPAD_DOWN = 13;
export const GLFW_GAMEPAD_BUTTON_DPAD_LEFT = 14;
export const GLFW_GAMEPAD_BUTTON_LAST = 14;
export const GLFW_GAMEPAD_BUTTON_CROSS = 0;
export const GLFW_GAMEPAD_BUTTON_CIRCLE = 1;
export const GLFW_GAMEPAD_BUTTON_SQUARE = 2;
export const GLFW_GAMEPAD_BUTTON_TRIANGLE = 3;
export const GLFW_GAMEPAD_AXIS_LEFT_X = 0;
export const GLFW_GAMEPAD_AXIS_LEFT_Y = 1;
export const GLFW_GAMEPAD_AXIS_RIGHT_X = 2;
export const GLFW_GAMEPAD_AXIS_RIGHT_Y = 3;
export const GLFW_GAMEPAD_AXIS_LEFT_TRIGGER = 4;
export const GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER = 5;
export const GLFW_GAMEPAD_AXIS_LAST = 5;
export const GLFW_NO_ERROR = 0;
export const GLFW_NOT_INITIALIZED = 65537;
export const GLFW_NO_CURRENT_CONTEXT = 65538;
export const GLFW_INVALID_ENUM = 65539;
export const GLFW_INVALID_VALUE = 65540;
export const GLFW_OUT_OF_MEMORY = 65541;
export const GLFW_API_UNAVAILABLE = 65542;
export const GLFW_VERSION_UNAVAILABLE = 65543;
export const GLFW_PLATFORM_ERROR = 65544;
export const GLFW_FORMAT_UNAVAILABLE = 65545;
export const GLFW_NO_WINDOW_CONTEXT = 65546;
export const GLFW_CURSOR_UNAVAILABLE = 65547;
export const GLFW_FEATURE_UNAVAILABLE = 65548;
export const GLFW_FEATURE_UNIMPLEMENTED = 65549;
export const GLFW_PLATFORM_UNAVAILABLE = 65550;
export const GLFW_FOCUSED = 131073;
export const GLFW_ICONIFIED = 131074;
export const GLFW_RESIZABLE = 131075;
export const GLFW_VISIBLE = 131076;
export const GLFW_DECORATED = 131077;
export const GLFW_AUTO_ICONIFY = 131078;
export const GLFW_FLOATING = 131079;
export const GLFW_MAXIMIZED = 131080;
export const GLFW_CENTER_CURSOR = 131081;
export const GLFW_TRANSPARENT_FRAMEBUFFER = 131082;
export const GLFW_HOVERED = 131083;
export const GLFW_FOCUS_ON_SHOW = 131084;
export const GLFW_MOUSE_PASSTHROUGH = 131085;
export const GLFW_POSITION_X = 131086;
export const GLFW_POSITION_Y = 131087;
export const GLFW_RED_BITS = 135169;
export const GLFW_GREEN_BITS = 135170;
export const GLFW_BLUE_BITS = 135171;
export const GLFW_ALPHA_BITS = 135172;
export const GLFW_DEPTH_BITS = 135173;
export const GLFW_STENCIL_BITS = 135174;
export const GLFW_ACCUM_RED_BITS = 135175;
export const GLFW_ACCUM_GREEN_BITS = 135176;
export const GLFW_ACCUM_BLUE_BITS = 135177;
export const GLFW_ACCUM_ALPHA_BITS = 135178;
export const GLFW_AUX_BUFFERS = 135179;
export const GLFW_STEREO = 135180;
export const GLFW_SAMPLES = 135181;
export const GLFW_SRGB_CAPABLE = 135182;
export const GLFW_REFRESH_RATE = 135183;
export const GLFW_DOUBLEBUFFER = 135184;
export const GLFW_CLIENT_API = 139265;
export const GLFW_CONTEXT_VERSION_MAJOR = 139266;
export const GLFW_CONTEXT_VERSION_MINOR = 139267;
export const GLFW_CONTEXT_REVISION = 139268;
export const GLFW_CONTEXT_ROBUSTNESS = 139269;
export const GLFW_OPENGL_FORWARD_COMPAT = 139270;
export const GLFW_CONTEXT_DEBUG = 139271;
export const GLFW_OPENGL_DEBUG_CONTEXT = 139271;
export const GLFW_OPENGL_PROFILE = 139272;
export const GLFW_CONTEXT_RELEASE_BEHAVIOR = 139273;
export const GLFW_CONTEXT_NO_ERROR = 139274;
export const GLFW_CONTEXT_CREATION_API = 139275;
export const GLFW_SCALE_TO_MONITOR = 139276;
export const GLFW_SCALE_FRAMEBUFFER = 139277;
export const GLFW_COCOA_RETINA_FRAMEBUFFER = 143361;
export const GLFW_COCOA_FRAME_NAME = 143362;
export const GLFW_COCOA_GRAPHICS_SWITCHING = 143363;
export const GLFW_X11_CLASS_NAME = 147457;
export const GLFW_X11_INSTANCE_NAME = 147458;
export const GLFW_WIN32_KEYBOARD_MENU = 151553;
export const GLFW_WIN32_SHOWDEFAULT = 151554;
export const GLFW_WAYLAND_APP_ID = 155649;
export const GLFW_NO_API = 0;
export const GLFW_OPENGL_API = 196609;
export const GLFW_OPENGL_ES_API = 196610;
export const GLFW_NO_ROBUSTNESS = 0;
export const GLFW_NO_RESET_NOTIFICATION = 200705;
export const GLFW_LOSE_CONTEXT_ON_RESET = 200706;
export const GLFW_OPENGL_ANY_PROFILE = 0;
export const GLFW_OPENGL_CORE_PROFILE = 204801;
export const GLFW_OPENGL_COMPAT_PROFILE = 204802;
export const GLFW_CURSOR = 208897;
export const GLFW_STICKY_KEYS = 208898;
export const GLFW_STICKY_MOUSE_BUTTONS = 208899;
export const GLFW_LOCK_KEY_MODS = 208900;
export const GLFW_RAW_MOUSE_MOTION = 208901;
export const GLFW_CURSOR_NORMAL = 212993;
export const GLFW_CURSOR_HIDDEN = 212994;
export const GLFW_CURSOR_DISABLED = 212995;
export const GLFW_CURSOR_CAPTURED = 212996;
export const GLFW_ANY_RELEASE_BEHAVIOR = 0;
export const GLFW_RELEASE_BEHAVIOR_FLUSH = 217089;
export const GLFW_RELEASE_BEHAVIOR_NONE = 217090;
export const GLFW_NATIVE_CONTEXT_API = 221185;
export const GLFW_EGL_CONTEXT_API = 221186;
export const GLFW_OSMESA_CONTEXT_API = 221187;
export const GLFW_ANGLE_PLATFORM_TYPE_NONE = 225281;
export const GLFW_ANGLE_PLATFORM_TYPE_OPENGL = 225282;
export const GLFW_ANGLE_PLATFORM_TYPE_OPENGLES = 225283;
export const GLFW_ANGLE_PLATFORM_TYPE_D3D9 = 225284;
export const GLFW_ANGLE_PLATFORM_TYPE_D3D11 = 225285;
export const GLFW_ANGLE_PLATFORM_TYPE_VULKAN = 225287;
export const GLFW_ANGLE_PLATFORM_TYPE_METAL = 225288;
export const GLFW_WAYLAND_PREFER_LIBDECOR = 229377;
export const GLFW_WAYLAND_DISABLE_LIBDECOR = 229378;
export const GLFW_ANY_POSITION = 2147483648;
export const GLFW_ARROW_CURSOR = 221185;
export const GLFW_IBEAM_CURSOR = 221186;
export const GLFW_CROSSHAIR_CURSOR = 221187;
export const GLFW_POINTING_HAND_CURSOR = 221188;
export const GLFW_RESIZE_EW_CURSOR = 221189;
export const GLFW_RESIZE_NS_CURSOR = 221190;
export const GLFW_RESIZE_NWSE_CURSOR = 221191;
export const GLFW_RESIZE_NESW_CURSOR = 221192;
export const GLFW_RESIZE_ALL_CURSOR = 221193;
export const GLFW_NOT_ALLOWED_CURSOR = 221194;
export const GLFW_HRESIZE_CURSOR = 221189;
export const GLFW_VRESIZE_CURSOR = 221190;
export const GLFW_HAND_CURSOR = 221188;
export const GLFW_CONNECTED = 262145;
export const GLFW_DISCONNECTED = 262146;
export const GLFW_JOYSTICK_HAT_BUTTONS = 327681;
export const GLFW_ANGLE_PLATFORM_TYPE = 327682;
export const GLFW_PLATFORM = 327683;
export const GLFW_COCOA_CHDIR_RESOURCES = 331777;
export const GLFW_COCOA_MENUBAR = 331778;
export const GLFW_X11_XCB_VULKAN_SURFACE = 335873;
export const GLFW_WAYLAND_LIBDECOR = 339969;
export const GLFW_ANY_PLATFORM = 393216;
export const GLFW_PLATFORM_WIN32 = 393217;
export const GLFW_PLATFORM_COCOA = 393218;
export const GLFW_PLATFORM_WAYLAND = 393219;
export const GLFW_PLATFORM_X11 = 393220;
export const GLFW_PLATFORM_NULL = 393221;
export const GLFW_DONT_CARE = -1;
export const GLFWglproc = defineCallback("GLFWglproc", { args: [], returns: "void" });
export const GLFWvkproc = defineCallback("GLFWvkproc", { args: [], returns: "void" });
export const GLFWmonitor = opaque("GLFWmonitor");
export const GLFWwindow = opaque("GLFWwindow");
export const GLFWcursor = opaque("GLFWcursor");

export const GLFWallocatefun = defineCallback("GLFWallocatefun", {
  args: ["usize", "ptr"],
  names: ["size", "user"],
  returns: "ptr",
});

export const GLFWreallocatefun = defineCallback("GLFWreallocatefun", {
  args: ["ptr", "usize", "ptr"],
  names: ["block", "size", "user"],
  returns: "ptr",
});

export const GLFWdeallocatefun = defineCallback("GLFWdeallocatefun", {
  args: ["ptr", "ptr"],
  names: ["block", "user"],
  returns: "void",
});

export const GLFWerrorfun = defineCallback("GLFWerrorfun", {
  args: ["i32", "cstring"],
  names: ["error_code", "description"],
  returns: "void",
});

export const GLFWwindowposfun = defineCallback("GLFWwindowposfun", {
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "xpos", "ypos"],
  returns: "void",
});

export const GLFWwindowsizefun = defineCallback("GLFWwindowsizefun", {
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "width", "height"],
  returns: "void",
});

export const GLFWwindowclosefun = defineCallback("GLFWwindowclosefun", {
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
});

export const GLFWwindowrefreshfun = defineCallback("GLFWwindowrefreshfun", {
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
});

export const GLFWwindowfocusfun = defineCallback("GLFWwindowfocusfun", {
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "focused"],
  returns: "void",
});

export const GLFWwindowiconifyfun = defineCallback("GLFWwindowiconifyfun", {
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "iconified"],
  returns: "void",
});

export const GLFWwindowmaximizefun = defineCallback("GLFWwindowmaximizefun", {
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "maximized"],
  returns: "void",
});

export const GLFWframebuffersizefun = defineCallback("GLFWframebuffersizefun", {
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "width", "height"],
  returns: "void",
});

export const GLFWwindowcontentscalefun = defineCallback("GLFWwindowcontentscalefun", {
  args: [pointer(GLFWwindow, optional), "f32", "f32"],
  names: ["window", "xscale", "yscale"],
  returns: "void",
});

export const GLFWmousebuttonfun = defineCallback("GLFWmousebuttonfun", {
  args: [pointer(GLFWwindow, optional), "i32", "i32", "i32"],
  names: ["window", "button", "action", "mods"],
  returns: "void",
});

export const GLFWcursorposfun = defineCallback("GLFWcursorposfun", {
  args: [pointer(GLFWwindow, optional), "f64", "f64"],
  names: ["window", "xpos", "ypos"],
  returns: "void",
});

export const GLFWcursorenterfun = defineCallback("GLFWcursorenterfun", {
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "entered"],
  returns: "void",
});

export const GLFWscrollfun = defineCallback("GLFWscrollfun", {
  args: [pointer(GLFWwindow, optional), "f64", "f64"],
  names: ["window", "xoffset", "yoffset"],
  returns: "void",
});

export const GLFWkeyfun = defineCallback("GLFWkeyfun", {
  args: [pointer(GLFWwindow, optional), "i32", "i32", "i32", "i32"],
  names: ["window", "key", "scancode", "action", "mods"],
  returns: "void",
});

export const GLFWcharfun = defineCallback("GLFWcharfun", {
  args: [pointer(GLFWwindow, optional), "u32"],
  names: ["window", "codepoint"],
  returns: "void",
});

export const GLFWcharmodsfun = defineCallback("GLFWcharmodsfun", {
  args: [pointer(GLFWwindow, optional), "u32", "i32"],
  names: ["window", "codepoint", "mods"],
  returns: "void",
});

export const GLFWdropfun = defineCallback("GLFWdropfun", {
  args: [pointer(GLFWwindow, optional), "i32", pointer(addressOrText, optional)],
  names: ["window", "path_count", "paths"],
  returns: "void",
});

export const GLFWmonitorfun = defineCallback("GLFWmonitorfun", {
  args: [pointer(GLFWmonitor, optional), "i32"],
  names: ["monitor", "event"],
  returns: "void",
});

export const GLFWjoystickfun = defineCallback("GLFWjoystickfun", {
  args: ["i32", "i32"],
  names: ["jid", "event"],
  returns: "void",
});

export const GLFWvidmode = defineStruct("GLFWvidmode", () => ({
  width: "i32",
  height: "i32",
  redBits: "i32",
  greenBits: "i32",
  blueBits: "i32",
  refreshRate: "i32",
}));
export type GLFWvidmode = InstanceType<typeof GLFWvidmode>;

export const GLFWgammaramp = defineStruct("GLFWgammaramp", () => ({
  red: pointer("u16", optional),
  green: pointer("u16", optional),
  blue: pointer("u16", optional),
  size: "u32",
}));
export type GLFWgammaramp = InstanceType<typeof GLFWgammaramp>;

export const GLFWimage = defineStruct("GLFWimage", () => ({ width: "i32", height: "i32", pixels: "ptr" }));
export type GLFWimage = InstanceType<typeof GLFWimage>;

export const GLFWgamepadstate = defineStruct("GLFWgamepadstate", () => ({
  buttons: array("u8", 15),
  axes: array("f32", 6),
}));
export type GLFWgamepadstate = InstanceType<typeof GLFWgamepadstate>;

export const GLFWallocator = defineStruct("GLFWallocator", () => ({
  allocate: GLFWallocatefun,
  reallocate: GLFWreallocatefun,
  deallocate: GLFWdeallocatefun,
  user: "ptr",
}));
export type GLFWallocator = InstanceType<typeof GLFWallocator>;

export const glfwInit = defineFunction(LIBRARY, "glfwInit", () => ({ args: [], returns: "i32" }));
export const glfwTerminate = defineFunction(LIBRARY, "glfwTerminate", () => ({ args: [], returns: "void" }));

export const glfwInitHint = defineFunction(LIBRARY, "glfwInitHint", () => ({
  args: ["i32", "i32"],
  names: ["hint", "value"],
  returns: "void",
}));

export const glfwInitAllocator = defineFunction(LIBRARY, "glfwInitAllocator", () => ({
  args: [pointer(GLFWallocator, constant)],
  names: ["allocator"],
  returns: "void",
}));

export const glfwInitVulkanLoader = defineFunction(LIBRARY, "glfwInitVulkanLoader", () => ({
  args: [PFN_vkGetInstanceProcAddr],
  names: ["loader"],
  returns: "void",
}));

export const glfwGetVersion = defineFunction(LIBRARY, "glfwGetVersion", () => ({
  args: [pointer("i32", optional), pointer("i32", optional), pointer("i32", optional)],
  names: ["major", "minor", "rev"],
  returns: "void",
}));

export const glfwGetVersionString = defineFunction(LIBRARY, "glfwGetVersionString", () => ({
  args: [],
  returns: "cstring",
}));

export const glfwGetError = defineFunction(LIBRARY, "glfwGetError", () => ({
  args: [pointer("cstring", optional)],
  names: ["description"],
  returns: "i32",
}));

export const glfwSetErrorCallback = defineFunction(LIBRARY, "glfwSetErrorCallback", () => ({
  args: [GLFWerrorfun],
  names: ["callback"],
  returns: GLFWerrorfun,
}));

export const glfwGetPlatform = defineFunction(LIBRARY, "glfwGetPlatform", () => ({ args: [], returns: "i32" }));

export const glfwPlatformSupported = defineFunction(LIBRARY, "glfwPlatformSupported", () => ({
  args: ["i32"],
  names: ["platform"],
  returns: "i32",
}));

export const glfwGetMonitors = defineFunction(LIBRARY, "glfwGetMonitors", () => ({
  args: [pointer("i32", optional)],
  names: ["count"],
  returns: pointer(pointer(GLFWmonitor, optional), optional),
}));

export const glfwGetPrimaryMonitor = defineFunction(LIBRARY, "glfwGetPrimaryMonitor", () => ({
  args: [],
  returns: pointer(GLFWmonitor, optional),
}));

export const glfwGetMonitorPos = defineFunction(LIBRARY, "glfwGetMonitorPos", () => ({
  args: [pointer(GLFWmonitor, optional), pointer("i32", optional), pointer("i32", optional)],
  names: ["monitor", "xpos", "ypos"],
  returns: "void",
}));

export const glfwGetMonitorWorkarea = defineFunction(LIBRARY, "glfwGetMonitorWorkarea", () => ({
  args: [
    pointer(GLFWmonitor, optional),
    pointer("i32", optional),
    pointer("i32", optional),
    pointer("i32", optional),
    pointer("i32", optional),
  ],
  names: ["monitor", "xpos", "ypos", "width", "height"],
  returns: "void",
}));

export const glfwGetMonitorPhysicalSize = defineFunction(LIBRARY, "glfwGetMonitorPhysicalSize", () => ({
  args: [pointer(GLFWmonitor, optional), pointer("i32", optional), pointer("i32", optional)],
  names: ["monitor", "widthMM", "heightMM"],
  returns: "void",
}));

export const glfwGetMonitorContentScale = defineFunction(LIBRARY, "glfwGetMonitorContentScale", () => ({
  args: [pointer(GLFWmonitor, optional), pointer("f32", optional), pointer("f32", optional)],
  names: ["monitor", "xscale", "yscale"],
  returns: "void",
}));

export const glfwGetMonitorName = defineFunction(LIBRARY, "glfwGetMonitorName", () => ({
  args: [pointer(GLFWmonitor, optional)],
  names: ["monitor"],
  returns: "cstring",
}));

export const glfwSetMonitorUserPointer = defineFunction(LIBRARY, "glfwSetMonitorUserPointer", () => ({
  args: [pointer(GLFWmonitor, optional), "ptr"],
  names: ["monitor", "pointer"],
  returns: "void",
}));

export const glfwGetMonitorUserPointer = defineFunction(LIBRARY, "glfwGetMonitorUserPointer", () => ({
  args: [pointer(GLFWmonitor, optional)],
  names: ["monitor"],
  returns: "ptr",
}));

export const glfwSetMonitorCallback = defineFunction(LIBRARY, "glfwSetMonitorCallback", () => ({
  args: [GLFWmonitorfun],
  names: ["callback"],
  returns: GLFWmonitorfun,
}));

export const glfwGetVideoModes = defineFunction(LIBRARY, "glfwGetVideoModes", () => ({
  args: [pointer(GLFWmonitor, optional), pointer("i32", optional)],
  names: ["monitor", "count"],
  returns: pointer(GLFWvidmode, constant),
}));

export const glfwGetVideoMode = defineFunction(LIBRARY, "glfwGetVideoMode", () => ({
  args: [pointer(GLFWmonitor, optional)],
  names: ["monitor"],
  returns: pointer(GLFWvidmode, constant),
}));

export const glfwSetGamma = defineFunction(LIBRARY, "glfwSetGamma", () => ({
  args: [pointer(GLFWmonitor, optional), "f32"],
  names: ["monitor", "gamma"],
  returns: "void",
}));

export const glfwGetGammaRamp = defineFunction(LIBRARY, "glfwGetGammaRamp", () => ({
  args: [pointer(GLFWmonitor, optional)],
  names: ["monitor"],
  returns: pointer(GLFWgammaramp, constant),
}));

export const glfwSetGammaRamp = defineFunction(LIBRARY, "glfwSetGammaRamp", () => ({
  args: [pointer(GLFWmonitor, optional), pointer(GLFWgammaramp, constant)],
  names: ["monitor", "ramp"],
  returns: "void",
}));

export const glfwDefaultWindowHints = defineFunction(LIBRARY, "glfwDefaultWindowHints", () => ({
  args: [],
  returns: "void",
}));

export const glfwWindowHint = defineFunction(LIBRARY, "glfwWindowHint", () => ({
  args: ["i32", "i32"],
  names: ["hint", "value"],
  returns: "void",
}));

export const glfwWindowHintString = defineFunction(LIBRARY, "glfwWindowHintString", () => ({
  args: ["i32", "cstring"],
  names: ["hint", "value"],
  returns: "void",
}));

export const glfwCreateWindow = defineFunction(LIBRARY, "glfwCreateWindow", () => ({
  args: ["i32", "i32", "cstring", pointer(GLFWmonitor, optional), pointer(GLFWwindow, optional)],
  names: ["width", "height", "title", "monitor", "share"],
  returns: pointer(GLFWwindow, optional),
}));

export const glfwDestroyWindow = defineFunction(LIBRARY, "glfwDestroyWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwWindowShouldClose = defineFunction(LIBRARY, "glfwWindowShouldClose", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "i32",
}));

export const glfwSetWindowShouldClose = defineFunction(LIBRARY, "glfwSetWindowShouldClose", () => ({
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "value"],
  returns: "void",
}));

export const glfwGetWindowTitle = defineFunction(LIBRARY, "glfwGetWindowTitle", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "cstring",
}));

export const glfwSetWindowTitle = defineFunction(LIBRARY, "glfwSetWindowTitle", () => ({
  args: [pointer(GLFWwindow, optional), "cstring"],
  names: ["window", "title"],
  returns: "void",
}));

export const glfwSetWindowIcon = defineFunction(LIBRARY, "glfwSetWindowIcon", () => ({
  args: [pointer(GLFWwindow, optional), "i32", pointer(GLFWimage, constant)],
  names: ["window", "count", "images"],
  returns: "void",
}));

export const glfwGetWindowPos = defineFunction(LIBRARY, "glfwGetWindowPos", () => ({
  args: [pointer(GLFWwindow, optional), pointer("i32", optional), pointer("i32", optional)],
  names: ["window", "xpos", "ypos"],
  returns: "void",
}));

export const glfwSetWindowPos = defineFunction(LIBRARY, "glfwSetWindowPos", () => ({
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "xpos", "ypos"],
  returns: "void",
}));

export const glfwGetWindowSize = defineFunction(LIBRARY, "glfwGetWindowSize", () => ({
  args: [pointer(GLFWwindow, optional), pointer("i32", optional), pointer("i32", optional)],
  names: ["window", "width", "height"],
  returns: "void",
}));

export const glfwSetWindowSizeLimits = defineFunction(LIBRARY, "glfwSetWindowSizeLimits", () => ({
  args: [pointer(GLFWwindow, optional), "i32", "i32", "i32", "i32"],
  names: ["window", "minwidth", "minheight", "maxwidth", "maxheight"],
  returns: "void",
}));

export const glfwSetWindowAspectRatio = defineFunction(LIBRARY, "glfwSetWindowAspectRatio", () => ({
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "numer", "denom"],
  returns: "void",
}));

export const glfwSetWindowSize = defineFunction(LIBRARY, "glfwSetWindowSize", () => ({
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "width", "height"],
  returns: "void",
}));

export const glfwGetFramebufferSize = defineFunction(LIBRARY, "glfwGetFramebufferSize", () => ({
  args: [pointer(GLFWwindow, optional), pointer("i32", optional), pointer("i32", optional)],
  names: ["window", "width", "height"],
  returns: "void",
}));

export const glfwGetWindowFrameSize = defineFunction(LIBRARY, "glfwGetWindowFrameSize", () => ({
  args: [
    pointer(GLFWwindow, optional),
    pointer("i32", optional),
    pointer("i32", optional),
    pointer("i32", optional),
    pointer("i32", optional),
  ],
  names: ["window", "left", "top", "right", "bottom"],
  returns: "void",
}));

export const glfwGetWindowContentScale = defineFunction(LIBRARY, "glfwGetWindowContentScale", () => ({
  args: [pointer(GLFWwindow, optional), pointer("f32", optional), pointer("f32", optional)],
  names: ["window", "xscale", "yscale"],
  returns: "void",
}));

export const glfwGetWindowOpacity = defineFunction(LIBRARY, "glfwGetWindowOpacity", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "f32",
}));

export const glfwSetWindowOpacity = defineFunction(LIBRARY, "glfwSetWindowOpacity", () => ({
  args: [pointer(GLFWwindow, optional), "f32"],
  names: ["window", "opacity"],
  returns: "void",
}));

export const glfwIconifyWindow = defineFunction(LIBRARY, "glfwIconifyWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwRestoreWindow = defineFunction(LIBRARY, "glfwRestoreWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwMaximizeWindow = defineFunction(LIBRARY, "glfwMaximizeWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwShowWindow = defineFunction(LIBRARY, "glfwShowWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwHideWindow = defineFunction(LIBRARY, "glfwHideWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwFocusWindow = defineFunction(LIBRARY, "glfwFocusWindow", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwRequestWindowAttention = defineFunction(LIBRARY, "glfwRequestWindowAttention", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwGetWindowMonitor = defineFunction(LIBRARY, "glfwGetWindowMonitor", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: pointer(GLFWmonitor, optional),
}));

export const glfwSetWindowMonitor = defineFunction(LIBRARY, "glfwSetWindowMonitor", () => ({
  args: [pointer(GLFWwindow, optional), pointer(GLFWmonitor, optional), "i32", "i32", "i32", "i32", "i32"],
  names: ["window", "monitor", "xpos", "ypos", "width", "height", "refreshRate"],
  returns: "void",
}));

export const glfwGetWindowAttrib = defineFunction(LIBRARY, "glfwGetWindowAttrib", () => ({
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "attrib"],
  returns: "i32",
}));

export const glfwSetWindowAttrib = defineFunction(LIBRARY, "glfwSetWindowAttrib", () => ({
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "attrib", "value"],
  returns: "void",
}));

export const glfwSetWindowUserPointer = defineFunction(LIBRARY, "glfwSetWindowUserPointer", () => ({
  args: [pointer(GLFWwindow, optional), "ptr"],
  names: ["window", "pointer"],
  returns: "void",
}));

export const glfwGetWindowUserPointer = defineFunction(LIBRARY, "glfwGetWindowUserPointer", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "ptr",
}));

export const glfwSetWindowPosCallback = defineFunction(LIBRARY, "glfwSetWindowPosCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowposfun],
  names: ["window", "callback"],
  returns: GLFWwindowposfun,
}));

export const glfwSetWindowSizeCallback = defineFunction(LIBRARY, "glfwSetWindowSizeCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowsizefun],
  names: ["window", "callback"],
  returns: GLFWwindowsizefun,
}));

export const glfwSetWindowCloseCallback = defineFunction(LIBRARY, "glfwSetWindowCloseCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowclosefun],
  names: ["window", "callback"],
  returns: GLFWwindowclosefun,
}));

export const glfwSetWindowRefreshCallback = defineFunction(LIBRARY, "glfwSetWindowRefreshCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowrefreshfun],
  names: ["window", "callback"],
  returns: GLFWwindowrefreshfun,
}));

export const glfwSetWindowFocusCallback = defineFunction(LIBRARY, "glfwSetWindowFocusCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowfocusfun],
  names: ["window", "callback"],
  returns: GLFWwindowfocusfun,
}));

export const glfwSetWindowIconifyCallback = defineFunction(LIBRARY, "glfwSetWindowIconifyCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowiconifyfun],
  names: ["window", "callback"],
  returns: GLFWwindowiconifyfun,
}));

export const glfwSetWindowMaximizeCallback = defineFunction(LIBRARY, "glfwSetWindowMaximizeCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowmaximizefun],
  names: ["window", "callback"],
  returns: GLFWwindowmaximizefun,
}));

export const glfwSetFramebufferSizeCallback = defineFunction(LIBRARY, "glfwSetFramebufferSizeCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWframebuffersizefun],
  names: ["window", "callback"],
  returns: GLFWframebuffersizefun,
}));

export const glfwSetWindowContentScaleCallback = defineFunction(LIBRARY, "glfwSetWindowContentScaleCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWwindowcontentscalefun],
  names: ["window", "callback"],
  returns: GLFWwindowcontentscalefun,
}));

export const glfwPollEvents = defineFunction(LIBRARY, "glfwPollEvents", () => ({ args: [], returns: "void" }));
export const glfwWaitEvents = defineFunction(LIBRARY, "glfwWaitEvents", () => ({ args: [], returns: "void" }));

export const glfwWaitEventsTimeout = defineFunction(LIBRARY, "glfwWaitEventsTimeout", () => ({
  args: ["f64"],
  names: ["timeout"],
  returns: "void",
}));

export const glfwPostEmptyEvent = defineFunction(LIBRARY, "glfwPostEmptyEvent", () => ({ args: [], returns: "void" }));

export const glfwGetInputMode = defineFunction(LIBRARY, "glfwGetInputMode", () => ({
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "mode"],
  returns: "i32",
}));

export const glfwSetInputMode = defineFunction(LIBRARY, "glfwSetInputMode", () => ({
  args: [pointer(GLFWwindow, optional), "i32", "i32"],
  names: ["window", "mode", "value"],
  returns: "void",
}));

export const glfwRawMouseMotionSupported = defineFunction(LIBRARY, "glfwRawMouseMotionSupported", () => ({
  args: [],
  returns: "i32",
}));

export const glfwGetKeyName = defineFunction(LIBRARY, "glfwGetKeyName", () => ({
  args: ["i32", "i32"],
  names: ["key", "scancode"],
  returns: "cstring",
}));

export const glfwGetKeyScancode = defineFunction(LIBRARY, "glfwGetKeyScancode", () => ({
  args: ["i32"],
  names: ["key"],
  returns: "i32",
}));

export const glfwGetKey = defineFunction(LIBRARY, "glfwGetKey", () => ({
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "key"],
  returns: "i32",
}));

export const glfwGetMouseButton = defineFunction(LIBRARY, "glfwGetMouseButton", () => ({
  args: [pointer(GLFWwindow, optional), "i32"],
  names: ["window", "button"],
  returns: "i32",
}));

export const glfwGetCursorPos = defineFunction(LIBRARY, "glfwGetCursorPos", () => ({
  args: [pointer(GLFWwindow, optional), pointer("f64", optional), pointer("f64", optional)],
  names: ["window", "xpos", "ypos"],
  returns: "void",
}));

export const glfwSetCursorPos = defineFunction(LIBRARY, "glfwSetCursorPos", () => ({
  args: [pointer(GLFWwindow, optional), "f64", "f64"],
  names: ["window", "xpos", "ypos"],
  returns: "void",
}));

export const glfwCreateCursor = defineFunction(LIBRARY, "glfwCreateCursor", () => ({
  args: [pointer(GLFWimage, constant), "i32", "i32"],
  names: ["image", "xhot", "yhot"],
  returns: pointer(GLFWcursor, optional),
}));

export const glfwCreateStandardCursor = defineFunction(LIBRARY, "glfwCreateStandardCursor", () => ({
  args: ["i32"],
  names: ["shape"],
  returns: pointer(GLFWcursor, optional),
}));

export const glfwDestroyCursor = defineFunction(LIBRARY, "glfwDestroyCursor", () => ({
  args: [pointer(GLFWcursor, optional)],
  names: ["cursor"],
  returns: "void",
}));

export const glfwSetCursor = defineFunction(LIBRARY, "glfwSetCursor", () => ({
  args: [pointer(GLFWwindow, optional), pointer(GLFWcursor, optional)],
  names: ["window", "cursor"],
  returns: "void",
}));

export const glfwSetKeyCallback = defineFunction(LIBRARY, "glfwSetKeyCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWkeyfun],
  names: ["window", "callback"],
  returns: GLFWkeyfun,
}));

export const glfwSetCharCallback = defineFunction(LIBRARY, "glfwSetCharCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWcharfun],
  names: ["window", "callback"],
  returns: GLFWcharfun,
}));

export const glfwSetCharModsCallback = defineFunction(LIBRARY, "glfwSetCharModsCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWcharmodsfun],
  names: ["window", "callback"],
  returns: GLFWcharmodsfun,
}));

export const glfwSetMouseButtonCallback = defineFunction(LIBRARY, "glfwSetMouseButtonCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWmousebuttonfun],
  names: ["window", "callback"],
  returns: GLFWmousebuttonfun,
}));

export const glfwSetCursorPosCallback = defineFunction(LIBRARY, "glfwSetCursorPosCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWcursorposfun],
  names: ["window", "callback"],
  returns: GLFWcursorposfun,
}));

export const glfwSetCursorEnterCallback = defineFunction(LIBRARY, "glfwSetCursorEnterCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWcursorenterfun],
  names: ["window", "callback"],
  returns: GLFWcursorenterfun,
}));

export const glfwSetScrollCallback = defineFunction(LIBRARY, "glfwSetScrollCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWscrollfun],
  names: ["window", "callback"],
  returns: GLFWscrollfun,
}));

export const glfwSetDropCallback = defineFunction(LIBRARY, "glfwSetDropCallback", () => ({
  args: [pointer(GLFWwindow, optional), GLFWdropfun],
  names: ["window", "callback"],
  returns: GLFWdropfun,
}));

export const glfwJoystickPresent = defineFunction(LIBRARY, "glfwJoystickPresent", () => ({
  args: ["i32"],
  names: ["jid"],
  returns: "i32",
}));

export const glfwGetJoystickAxes = defineFunction(LIBRARY, "glfwGetJoystickAxes", () => ({
  args: ["i32", pointer("i32", optional)],
  names: ["jid", "count"],
  returns: pointer("f32", constant),
}));

export const glfwGetJoystickButtons = defineFunction(LIBRARY, "glfwGetJoystickButtons", () => ({
  args: ["i32", pointer("i32", optional)],
  names: ["jid", "count"],
  returns: "ptr",
}));

export const glfwGetJoystickHats = defineFunction(LIBRARY, "glfwGetJoystickHats", () => ({
  args: ["i32", pointer("i32", optional)],
  names: ["jid", "count"],
  returns: "ptr",
}));

export const glfwGetJoystickName = defineFunction(LIBRARY, "glfwGetJoystickName", () => ({
  args: ["i32"],
  names: ["jid"],
  returns: "cstring",
}));

export const glfwGetJoystickGUID = defineFunction(LIBRARY, "glfwGetJoystickGUID", () => ({
  args: ["i32"],
  names: ["jid"],
  returns: "cstring",
}));

export const glfwSetJoystickUserPointer = defineFunction(LIBRARY, "glfwSetJoystickUserPointer", () => ({
  args: ["i32", "ptr"],
  names: ["jid", "pointer"],
  returns: "void",
}));

export const glfwGetJoystickUserPointer = defineFunction(LIBRARY, "glfwGetJoystickUserPointer", () => ({
  args: ["i32"],
  names: ["jid"],
  returns: "ptr",
}));

export const glfwJoystickIsGamepad = defineFunction(LIBRARY, "glfwJoystickIsGamepad", () => ({
  args: ["i32"],
  names: ["jid"],
  returns: "i32",
}));

export const glfwSetJoystickCallback = defineFunction(LIBRARY, "glfwSetJoystickCallback", () => ({
  args: [GLFWjoystickfun],
  names: ["callback"],
  returns: GLFWjoystickfun,
}));

export const glfwUpdateGamepadMappings = defineFunction(LIBRARY, "glfwUpdateGamepadMappings", () => ({
  args: ["cstring"],
  names: ["string"],
  returns: "i32",
}));

export const glfwGetGamepadName = defineFunction(LIBRARY, "glfwGetGamepadName", () => ({
  args: ["i32"],
  names: ["jid"],
  returns: "cstring",
}));

export const glfwGetGamepadState = defineFunction(LIBRARY, "glfwGetGamepadState", () => ({
  args: ["i32", pointer(GLFWgamepadstate, optional)],
  names: ["jid", "state"],
  returns: "i32",
}));

export const glfwSetClipboardString = defineFunction(LIBRARY, "glfwSetClipboardString", () => ({
  args: [pointer(GLFWwindow, optional), "cstring"],
  names: ["window", "string"],
  returns: "void",
}));

export const glfwGetClipboardString = defineFunction(LIBRARY, "glfwGetClipboardString", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "cstring",
}));

export const glfwGetTime = defineFunction(LIBRARY, "glfwGetTime", () => ({ args: [], returns: "f64" }));

export const glfwSetTime = defineFunction(LIBRARY, "glfwSetTime", () => ({
  args: ["f64"],
  names: ["time"],
  returns: "void",
}));

export const glfwGetTimerValue = defineFunction(LIBRARY, "glfwGetTimerValue", () => ({ args: [], returns: "u64" }));

export const glfwGetTimerFrequency = defineFunction(LIBRARY, "glfwGetTimerFrequency", () => ({
  args: [],
  returns: "u64",
}));

export const glfwMakeContextCurrent = defineFunction(LIBRARY, "glfwMakeContextCurrent", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwGetCurrentContext = defineFunction(LIBRARY, "glfwGetCurrentContext", () => ({
  args: [],
  returns: pointer(GLFWwindow, optional),
}));

export const glfwSwapBuffers = defineFunction(LIBRARY, "glfwSwapBuffers", () => ({
  args: [pointer(GLFWwindow, optional)],
  names: ["window"],
  returns: "void",
}));

export const glfwSwapInterval = defineFunction(LIBRARY, "glfwSwapInterval", () => ({
  args: ["i32"],
  names: ["interval"],
  returns: "void",
}));

export const glfwExtensionSupported = defineFunction(LIBRARY, "glfwExtensionSupported", () => ({
  args: ["cstring"],
  names: ["extension"],
  returns: "i32",
}));

export const glfwGetProcAddress = defineFunction(LIBRARY, "glfwGetProcAddress", () => ({
  args: ["cstring"],
  names: ["procname"],
  returns: GLFWglproc,
}));

export const glfwVulkanSupported = defineFunction(LIBRARY, "glfwVulkanSupported", () => ({ args: [], returns: "i32" }));

export const glfwGetRequiredInstanceExtensions = defineFunction(LIBRARY, "glfwGetRequiredInstanceExtensions", () => ({
  args: [pointer("u32", optional)],
  names: ["count"],
  returns: pointer(addressOrText, optional),
}));

export const glfwGetInstanceProcAddress = defineFunction(LIBRARY, "glfwGetInstanceProcAddress", () => ({
  args: [$handles.cTypes.VkInstance, "cstring"],
  names: ["instance", "procname"],
  returns: GLFWvkproc,
}));

export const glfwGetPhysicalDevicePresentationSupport = defineFunction(
  LIBRARY,
  "glfwGetPhysicalDevicePresentationSupport",
  () => ({
    args: [$handles.cTypes.VkInstance, $vulkan.cTypes.VkPhysicalDevice, "u32"],
    names: ["instance", "device", "queuefamily"],
    returns: "i32",
  }),
);

export const glfwCreateWindowSurface = defineFunction(LIBRARY, "glfwCreateWindowSurface", () => ({
  args: [
    $handles.cTypes.VkInstance,
    pointer(GLFWwindow, optional),
    pointer($vulkan.VkAllocationCallbacks, constant),
    pointer($vulkan.cTypes.VkSurfaceKHR, optional),
  ],
  names: ["instance", "window", "allocator", "surface"],
  returns: "i32",
}));
