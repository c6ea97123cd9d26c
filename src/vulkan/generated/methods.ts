// @generated from vk.xml (header version 341) by `npm run generate`. Do not edit.

import type * as R from "../types.ts";
import type * as N from "./named-types.ts";
import type * as S from "./struct-types.ts";

declare module "../handles.ts" {
  interface VkInstance {
    /** `vkDestroyInstance`, from Vulkan 1.0. */
    destroyInstance(allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkEnumeratePhysicalDevices`, from Vulkan 1.0. */
    enumeratePhysicalDevices(): R.VkPhysicalDevice[];
    /** `vkGetInstanceProcAddr`, from Vulkan 1.0. */
    getInstanceProcAddr(pName: string | Uint8Array): R.Pointer;
    /** `vkEnumeratePhysicalDeviceGroups`, from Vulkan 1.1. */
    enumeratePhysicalDeviceGroups(pPhysicalDeviceGroupProperties?: (index: number) => S.VkPhysicalDeviceGroupPropertiesInit): S.VkPhysicalDeviceGroupProperties[];
    /** `vkDestroySurfaceKHR`, from VK_KHR_surface. */
    destroySurfaceKHR(surface?: R.HandleValue<N.VkSurfaceKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateDisplayPlaneSurfaceKHR`, from VK_KHR_display. */
    createDisplayPlaneSurfaceKHR(pCreateInfo: S.VkDisplaySurfaceCreateInfoKHR | S.VkDisplaySurfaceCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateXlibSurfaceKHR`, from VK_KHR_xlib_surface. */
    createXlibSurfaceKHR(pCreateInfo: S.VkXlibSurfaceCreateInfoKHR | S.VkXlibSurfaceCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateXcbSurfaceKHR`, from VK_KHR_xcb_surface. */
    createXcbSurfaceKHR(pCreateInfo: S.VkXcbSurfaceCreateInfoKHR | S.VkXcbSurfaceCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateWaylandSurfaceKHR`, from VK_KHR_wayland_surface. */
    createWaylandSurfaceKHR(pCreateInfo: S.VkWaylandSurfaceCreateInfoKHR | S.VkWaylandSurfaceCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateAndroidSurfaceKHR`, from VK_KHR_android_surface. */
    createAndroidSurfaceKHR(pCreateInfo: S.VkAndroidSurfaceCreateInfoKHR | S.VkAndroidSurfaceCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateWin32SurfaceKHR`, from VK_KHR_win32_surface. */
    createWin32SurfaceKHR(pCreateInfo: S.VkWin32SurfaceCreateInfoKHR | S.VkWin32SurfaceCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateDebugReportCallbackEXT`, from VK_EXT_debug_report. */
    createDebugReportCallbackEXT(pCreateInfo: S.VkDebugReportCallbackCreateInfoEXT | S.VkDebugReportCallbackCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDebugReportCallbackEXT;
    /** `vkDestroyDebugReportCallbackEXT`, from VK_EXT_debug_report. */
    destroyDebugReportCallbackEXT(callback?: R.HandleValue<N.VkDebugReportCallbackEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkDebugReportMessageEXT`, from VK_EXT_debug_report. */
    debugReportMessageEXT(flags: N.VkDebugReportFlagsEXT, objectType: N.VkDebugReportObjectTypeEXT, object: bigint | number, location: bigint | number, messageCode: number, pLayerPrefix: string | Uint8Array, pMessage: string | Uint8Array): void;
    /** `vkCreateStreamDescriptorSurfaceGGP`, from VK_GGP_stream_descriptor_surface. */
    createStreamDescriptorSurfaceGGP(pCreateInfo: S.VkStreamDescriptorSurfaceCreateInfoGGP | S.VkStreamDescriptorSurfaceCreateInfoGGPInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateViSurfaceNN`, from VK_NN_vi_surface. */
    createViSurfaceNN(pCreateInfo: S.VkViSurfaceCreateInfoNN | S.VkViSurfaceCreateInfoNNInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkEnumeratePhysicalDeviceGroupsKHR`, from VK_KHR_device_group_creation. The same as `vkEnumeratePhysicalDeviceGroups`. */
    enumeratePhysicalDeviceGroupsKHR(pPhysicalDeviceGroupProperties?: (index: number) => S.VkPhysicalDeviceGroupPropertiesInit): S.VkPhysicalDeviceGroupProperties[];
    /** `vkCreateIOSSurfaceMVK`, from VK_MVK_ios_surface. */
    createIOSSurfaceMVK(pCreateInfo: S.VkIOSSurfaceCreateInfoMVK | S.VkIOSSurfaceCreateInfoMVKInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateMacOSSurfaceMVK`, from VK_MVK_macos_surface. */
    createMacOSSurfaceMVK(pCreateInfo: S.VkMacOSSurfaceCreateInfoMVK | S.VkMacOSSurfaceCreateInfoMVKInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateDebugUtilsMessengerEXT`, from VK_EXT_debug_utils. */
    createDebugUtilsMessengerEXT(pCreateInfo: S.VkDebugUtilsMessengerCreateInfoEXT | S.VkDebugUtilsMessengerCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDebugUtilsMessengerEXT;
    /** `vkDestroyDebugUtilsMessengerEXT`, from VK_EXT_debug_utils. */
    destroyDebugUtilsMessengerEXT(messenger?: R.HandleValue<N.VkDebugUtilsMessengerEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkSubmitDebugUtilsMessageEXT`, from VK_EXT_debug_utils. */
    submitDebugUtilsMessageEXT(messageSeverity: N.VkDebugUtilsMessageSeverityFlagBitsEXT, messageTypes: N.VkDebugUtilsMessageTypeFlagsEXT, pCallbackData: S.VkDebugUtilsMessengerCallbackDataEXT | S.VkDebugUtilsMessengerCallbackDataEXTInit): void;
    /** `vkCreateImagePipeSurfaceFUCHSIA`, from VK_FUCHSIA_imagepipe_surface. */
    createImagePipeSurfaceFUCHSIA(pCreateInfo: S.VkImagePipeSurfaceCreateInfoFUCHSIA | S.VkImagePipeSurfaceCreateInfoFUCHSIAInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateMetalSurfaceEXT`, from VK_EXT_metal_surface. */
    createMetalSurfaceEXT(pCreateInfo: S.VkMetalSurfaceCreateInfoEXT | S.VkMetalSurfaceCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateHeadlessSurfaceEXT`, from VK_EXT_headless_surface. */
    createHeadlessSurfaceEXT(pCreateInfo: S.VkHeadlessSurfaceCreateInfoEXT | S.VkHeadlessSurfaceCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateDirectFBSurfaceEXT`, from VK_EXT_directfb_surface. */
    createDirectFBSurfaceEXT(pCreateInfo: S.VkDirectFBSurfaceCreateInfoEXT | S.VkDirectFBSurfaceCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateScreenSurfaceQNX`, from VK_QNX_screen_surface. */
    createScreenSurfaceQNX(pCreateInfo: S.VkScreenSurfaceCreateInfoQNX | S.VkScreenSurfaceCreateInfoQNXInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
    /** `vkCreateSurfaceOHOS`, from VK_OHOS_surface. */
    createSurfaceOHOS(pCreateInfo: S.VkSurfaceCreateInfoOHOS | S.VkSurfaceCreateInfoOHOSInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSurfaceKHR;
  }
  interface VkPhysicalDevice {
    /** `vkGetPhysicalDeviceFeatures`, from Vulkan 1.0. */
    getPhysicalDeviceFeatures(pFeatures?: S.VkPhysicalDeviceFeatures | S.VkPhysicalDeviceFeaturesInit): S.VkPhysicalDeviceFeatures;
    /** `vkGetPhysicalDeviceFormatProperties`, from Vulkan 1.0. */
    getPhysicalDeviceFormatProperties(format: N.VkFormat, pFormatProperties?: S.VkFormatProperties | S.VkFormatPropertiesInit): S.VkFormatProperties;
    /** `vkGetPhysicalDeviceImageFormatProperties`, from Vulkan 1.0. */
    getPhysicalDeviceImageFormatProperties(format: N.VkFormat, type: N.VkImageType, tiling: N.VkImageTiling, usage: N.VkImageUsageFlags, flags?: N.VkImageCreateFlags, pImageFormatProperties?: S.VkImageFormatProperties | S.VkImageFormatPropertiesInit): S.VkImageFormatProperties;
    /** `vkGetPhysicalDeviceProperties`, from Vulkan 1.0. */
    getPhysicalDeviceProperties(pProperties?: S.VkPhysicalDeviceProperties | S.VkPhysicalDevicePropertiesInit): S.VkPhysicalDeviceProperties;
    /** `vkGetPhysicalDeviceQueueFamilyProperties`, from Vulkan 1.0. */
    getPhysicalDeviceQueueFamilyProperties(pQueueFamilyProperties?: (index: number) => S.VkQueueFamilyPropertiesInit): S.VkQueueFamilyProperties[];
    /** `vkGetPhysicalDeviceMemoryProperties`, from Vulkan 1.0. */
    getPhysicalDeviceMemoryProperties(pMemoryProperties?: S.VkPhysicalDeviceMemoryProperties | S.VkPhysicalDeviceMemoryPropertiesInit): S.VkPhysicalDeviceMemoryProperties;
    /** `vkCreateDevice`, from Vulkan 1.0. */
    createDevice(pCreateInfo: S.VkDeviceCreateInfo | S.VkDeviceCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): R.VkDevice;
    /** `vkEnumerateDeviceExtensionProperties`, from Vulkan 1.0. */
    enumerateDeviceExtensionProperties(pLayerName?: string | Uint8Array | null, pProperties?: (index: number) => S.VkExtensionPropertiesInit): S.VkExtensionProperties[];
    /** `vkEnumerateDeviceLayerProperties`, from Vulkan 1.0. */
    enumerateDeviceLayerProperties(pProperties?: (index: number) => S.VkLayerPropertiesInit): S.VkLayerProperties[];
    /** `vkGetPhysicalDeviceSparseImageFormatProperties`, from Vulkan 1.0. */
    getPhysicalDeviceSparseImageFormatProperties(format: N.VkFormat, type: N.VkImageType, samples: N.VkSampleCountFlagBits, usage: N.VkImageUsageFlags, tiling: N.VkImageTiling, pProperties?: (index: number) => S.VkSparseImageFormatPropertiesInit): S.VkSparseImageFormatProperties[];
    /** `vkGetPhysicalDeviceFeatures2`, from Vulkan 1.1. */
    getPhysicalDeviceFeatures2(pFeatures?: S.VkPhysicalDeviceFeatures2 | S.VkPhysicalDeviceFeatures2Init): S.VkPhysicalDeviceFeatures2;
    /** `vkGetPhysicalDeviceProperties2`, from Vulkan 1.1. */
    getPhysicalDeviceProperties2(pProperties?: S.VkPhysicalDeviceProperties2 | S.VkPhysicalDeviceProperties2Init): S.VkPhysicalDeviceProperties2;
    /** `vkGetPhysicalDeviceFormatProperties2`, from Vulkan 1.1. */
    getPhysicalDeviceFormatProperties2(format: N.VkFormat, pFormatProperties?: S.VkFormatProperties2 | S.VkFormatProperties2Init): S.VkFormatProperties2;
    /** `vkGetPhysicalDeviceImageFormatProperties2`, from Vulkan 1.1. */
    getPhysicalDeviceImageFormatProperties2(pImageFormatInfo: S.VkPhysicalDeviceImageFormatInfo2 | S.VkPhysicalDeviceImageFormatInfo2Init, pImageFormatProperties?: S.VkImageFormatProperties2 | S.VkImageFormatProperties2Init): S.VkImageFormatProperties2;
    /** `vkGetPhysicalDeviceQueueFamilyProperties2`, from Vulkan 1.1. */
    getPhysicalDeviceQueueFamilyProperties2(pQueueFamilyProperties?: (index: number) => S.VkQueueFamilyProperties2Init): S.VkQueueFamilyProperties2[];
    /** `vkGetPhysicalDeviceMemoryProperties2`, from Vulkan 1.1. */
    getPhysicalDeviceMemoryProperties2(pMemoryProperties?: S.VkPhysicalDeviceMemoryProperties2 | S.VkPhysicalDeviceMemoryProperties2Init): S.VkPhysicalDeviceMemoryProperties2;
    /** `vkGetPhysicalDeviceSparseImageFormatProperties2`, from Vulkan 1.1. */
    getPhysicalDeviceSparseImageFormatProperties2(pFormatInfo: S.VkPhysicalDeviceSparseImageFormatInfo2 | S.VkPhysicalDeviceSparseImageFormatInfo2Init, pProperties?: (index: number) => S.VkSparseImageFormatProperties2Init): S.VkSparseImageFormatProperties2[];
    /** `vkGetPhysicalDeviceExternalBufferProperties`, from Vulkan 1.1. */
    getPhysicalDeviceExternalBufferProperties(pExternalBufferInfo: S.VkPhysicalDeviceExternalBufferInfo | S.VkPhysicalDeviceExternalBufferInfoInit, pExternalBufferProperties?: S.VkExternalBufferProperties | S.VkExternalBufferPropertiesInit): S.VkExternalBufferProperties;
    /** `vkGetPhysicalDeviceExternalFenceProperties`, from Vulkan 1.1. */
    getPhysicalDeviceExternalFenceProperties(pExternalFenceInfo: S.VkPhysicalDeviceExternalFenceInfo | S.VkPhysicalDeviceExternalFenceInfoInit, pExternalFenceProperties?: S.VkExternalFenceProperties | S.VkExternalFencePropertiesInit): S.VkExternalFenceProperties;
    /** `vkGetPhysicalDeviceExternalSemaphoreProperties`, from Vulkan 1.1. */
    getPhysicalDeviceExternalSemaphoreProperties(pExternalSemaphoreInfo: S.VkPhysicalDeviceExternalSemaphoreInfo | S.VkPhysicalDeviceExternalSemaphoreInfoInit, pExternalSemaphoreProperties?: S.VkExternalSemaphoreProperties | S.VkExternalSemaphorePropertiesInit): S.VkExternalSemaphoreProperties;
    /** `vkGetPhysicalDeviceToolProperties`, from Vulkan 1.3. */
    getPhysicalDeviceToolProperties(pToolProperties?: (index: number) => S.VkPhysicalDeviceToolPropertiesInit): S.VkPhysicalDeviceToolProperties[];
    /** `vkGetPhysicalDeviceSurfaceSupportKHR`, from VK_KHR_surface. */
    getPhysicalDeviceSurfaceSupportKHR(queueFamilyIndex: number, surface: N.VkSurfaceKHR | number): boolean;
    /** `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`, from VK_KHR_surface. */
    getPhysicalDeviceSurfaceCapabilitiesKHR(surface: N.VkSurfaceKHR | number, pSurfaceCapabilities?: S.VkSurfaceCapabilitiesKHR | S.VkSurfaceCapabilitiesKHRInit): S.VkSurfaceCapabilitiesKHR;
    /** `vkGetPhysicalDeviceSurfaceFormatsKHR`, from VK_KHR_surface. */
    getPhysicalDeviceSurfaceFormatsKHR(surface?: R.HandleValue<N.VkSurfaceKHR>, pSurfaceFormats?: (index: number) => S.VkSurfaceFormatKHRInit): S.VkSurfaceFormatKHR[];
    /** `vkGetPhysicalDeviceSurfacePresentModesKHR`, from VK_KHR_surface. */
    getPhysicalDeviceSurfacePresentModesKHR(surface?: R.HandleValue<N.VkSurfaceKHR>): N.VkPresentModeKHR[];
    /** `vkGetPhysicalDevicePresentRectanglesKHR`, from VK_KHR_swapchain or VK_KHR_device_group. */
    getPhysicalDevicePresentRectanglesKHR(surface: N.VkSurfaceKHR | number, pRects?: (index: number) => S.VkRect2DInit): S.VkRect2D[];
    /** `vkGetPhysicalDeviceDisplayPropertiesKHR`, from VK_KHR_display. */
    getPhysicalDeviceDisplayPropertiesKHR(pProperties?: (index: number) => S.VkDisplayPropertiesKHRInit): S.VkDisplayPropertiesKHR[];
    /** `vkGetPhysicalDeviceDisplayPlanePropertiesKHR`, from VK_KHR_display. */
    getPhysicalDeviceDisplayPlanePropertiesKHR(pProperties?: (index: number) => S.VkDisplayPlanePropertiesKHRInit): S.VkDisplayPlanePropertiesKHR[];
    /** `vkGetDisplayPlaneSupportedDisplaysKHR`, from VK_KHR_display. */
    getDisplayPlaneSupportedDisplaysKHR(planeIndex: number): N.VkDisplayKHR[];
    /** `vkGetDisplayModePropertiesKHR`, from VK_KHR_display. */
    getDisplayModePropertiesKHR(display: N.VkDisplayKHR | number, pProperties?: (index: number) => S.VkDisplayModePropertiesKHRInit): S.VkDisplayModePropertiesKHR[];
    /** `vkCreateDisplayModeKHR`, from VK_KHR_display. */
    createDisplayModeKHR(display: N.VkDisplayKHR | number, pCreateInfo: S.VkDisplayModeCreateInfoKHR | S.VkDisplayModeCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDisplayModeKHR;
    /** `vkGetDisplayPlaneCapabilitiesKHR`, from VK_KHR_display. */
    getDisplayPlaneCapabilitiesKHR(mode: N.VkDisplayModeKHR | number, planeIndex: number, pCapabilities?: S.VkDisplayPlaneCapabilitiesKHR | S.VkDisplayPlaneCapabilitiesKHRInit): S.VkDisplayPlaneCapabilitiesKHR;
    /** `vkGetPhysicalDeviceXlibPresentationSupportKHR`, from VK_KHR_xlib_surface. */
    getPhysicalDeviceXlibPresentationSupportKHR(queueFamilyIndex: number, dpy: R.PointerValue, visualID: bigint | number): boolean;
    /** `vkGetPhysicalDeviceXcbPresentationSupportKHR`, from VK_KHR_xcb_surface. */
    getPhysicalDeviceXcbPresentationSupportKHR(queueFamilyIndex: number, connection: R.PointerValue, visual_id: number): boolean;
    /** `vkGetPhysicalDeviceWaylandPresentationSupportKHR`, from VK_KHR_wayland_surface. */
    getPhysicalDeviceWaylandPresentationSupportKHR(queueFamilyIndex: number, display: R.PointerValue): boolean;
    /** `vkGetPhysicalDeviceWin32PresentationSupportKHR`, from VK_KHR_win32_surface. */
    getPhysicalDeviceWin32PresentationSupportKHR(queueFamilyIndex: number): boolean;
    /** `vkGetPhysicalDeviceVideoCapabilitiesKHR`, from VK_KHR_video_queue. */
    getPhysicalDeviceVideoCapabilitiesKHR(pVideoProfile: S.VkVideoProfileInfoKHR | S.VkVideoProfileInfoKHRInit, pCapabilities?: S.VkVideoCapabilitiesKHR | S.VkVideoCapabilitiesKHRInit): S.VkVideoCapabilitiesKHR;
    /** `vkGetPhysicalDeviceVideoFormatPropertiesKHR`, from VK_KHR_video_queue. */
    getPhysicalDeviceVideoFormatPropertiesKHR(pVideoFormatInfo: S.VkPhysicalDeviceVideoFormatInfoKHR | S.VkPhysicalDeviceVideoFormatInfoKHRInit, pVideoFormatProperties?: (index: number) => S.VkVideoFormatPropertiesKHRInit): S.VkVideoFormatPropertiesKHR[];
    /** `vkGetPhysicalDeviceExternalImageFormatPropertiesNV`, from VK_NV_external_memory_capabilities. */
    getPhysicalDeviceExternalImageFormatPropertiesNV(format: N.VkFormat, type: N.VkImageType, tiling: N.VkImageTiling, usage: N.VkImageUsageFlags, flags?: N.VkImageCreateFlags, externalHandleType?: N.VkExternalMemoryHandleTypeFlagsNV, pExternalImageFormatProperties?: S.VkExternalImageFormatPropertiesNV | S.VkExternalImageFormatPropertiesNVInit): S.VkExternalImageFormatPropertiesNV;
    /** `vkGetPhysicalDeviceFeatures2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceFeatures2`. */
    getPhysicalDeviceFeatures2KHR(pFeatures?: S.VkPhysicalDeviceFeatures2 | S.VkPhysicalDeviceFeatures2Init): S.VkPhysicalDeviceFeatures2;
    /** `vkGetPhysicalDeviceProperties2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceProperties2`. */
    getPhysicalDeviceProperties2KHR(pProperties?: S.VkPhysicalDeviceProperties2 | S.VkPhysicalDeviceProperties2Init): S.VkPhysicalDeviceProperties2;
    /** `vkGetPhysicalDeviceFormatProperties2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceFormatProperties2`. */
    getPhysicalDeviceFormatProperties2KHR(format: N.VkFormat, pFormatProperties?: S.VkFormatProperties2 | S.VkFormatProperties2Init): S.VkFormatProperties2;
    /** `vkGetPhysicalDeviceImageFormatProperties2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceImageFormatProperties2`. */
    getPhysicalDeviceImageFormatProperties2KHR(pImageFormatInfo: S.VkPhysicalDeviceImageFormatInfo2 | S.VkPhysicalDeviceImageFormatInfo2Init, pImageFormatProperties?: S.VkImageFormatProperties2 | S.VkImageFormatProperties2Init): S.VkImageFormatProperties2;
    /** `vkGetPhysicalDeviceQueueFamilyProperties2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceQueueFamilyProperties2`. */
    getPhysicalDeviceQueueFamilyProperties2KHR(pQueueFamilyProperties?: (index: number) => S.VkQueueFamilyProperties2Init): S.VkQueueFamilyProperties2[];
    /** `vkGetPhysicalDeviceMemoryProperties2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceMemoryProperties2`. */
    getPhysicalDeviceMemoryProperties2KHR(pMemoryProperties?: S.VkPhysicalDeviceMemoryProperties2 | S.VkPhysicalDeviceMemoryProperties2Init): S.VkPhysicalDeviceMemoryProperties2;
    /** `vkGetPhysicalDeviceSparseImageFormatProperties2KHR`, from VK_KHR_get_physical_device_properties2. The same as `vkGetPhysicalDeviceSparseImageFormatProperties2`. */
    getPhysicalDeviceSparseImageFormatProperties2KHR(pFormatInfo: S.VkPhysicalDeviceSparseImageFormatInfo2 | S.VkPhysicalDeviceSparseImageFormatInfo2Init, pProperties?: (index: number) => S.VkSparseImageFormatProperties2Init): S.VkSparseImageFormatProperties2[];
    /** `vkGetPhysicalDeviceExternalBufferPropertiesKHR`, from VK_KHR_external_memory_capabilities. The same as `vkGetPhysicalDeviceExternalBufferProperties`. */
    getPhysicalDeviceExternalBufferPropertiesKHR(pExternalBufferInfo: S.VkPhysicalDeviceExternalBufferInfo | S.VkPhysicalDeviceExternalBufferInfoInit, pExternalBufferProperties?: S.VkExternalBufferProperties | S.VkExternalBufferPropertiesInit): S.VkExternalBufferProperties;
    /** `vkGetPhysicalDeviceExternalSemaphorePropertiesKHR`, from VK_KHR_external_semaphore_capabilities. The same as `vkGetPhysicalDeviceExternalSemaphoreProperties`. */
    getPhysicalDeviceExternalSemaphorePropertiesKHR(pExternalSemaphoreInfo: S.VkPhysicalDeviceExternalSemaphoreInfo | S.VkPhysicalDeviceExternalSemaphoreInfoInit, pExternalSemaphoreProperties?: S.VkExternalSemaphoreProperties | S.VkExternalSemaphorePropertiesInit): S.VkExternalSemaphoreProperties;
    /** `vkReleaseDisplayEXT`, from VK_EXT_direct_mode_display. */
    releaseDisplayEXT(display: N.VkDisplayKHR | number): N.VkResult;
    /** `vkAcquireXlibDisplayEXT`, from VK_EXT_acquire_xlib_display. */
    acquireXlibDisplayEXT(dpy: R.PointerValue, display: N.VkDisplayKHR | number): N.VkResult;
    /** `vkGetRandROutputDisplayEXT`, from VK_EXT_acquire_xlib_display. */
    getRandROutputDisplayEXT(dpy: R.PointerValue, rrOutput: bigint | number): N.VkDisplayKHR;
    /** `vkGetPhysicalDeviceSurfaceCapabilities2EXT`, from VK_EXT_display_surface_counter. */
    getPhysicalDeviceSurfaceCapabilities2EXT(surface: N.VkSurfaceKHR | number, pSurfaceCapabilities?: S.VkSurfaceCapabilities2EXT | S.VkSurfaceCapabilities2EXTInit): S.VkSurfaceCapabilities2EXT;
    /** `vkGetPhysicalDeviceExternalFencePropertiesKHR`, from VK_KHR_external_fence_capabilities. The same as `vkGetPhysicalDeviceExternalFenceProperties`. */
    getPhysicalDeviceExternalFencePropertiesKHR(pExternalFenceInfo: S.VkPhysicalDeviceExternalFenceInfo | S.VkPhysicalDeviceExternalFenceInfoInit, pExternalFenceProperties?: S.VkExternalFenceProperties | S.VkExternalFencePropertiesInit): S.VkExternalFenceProperties;
    /** `vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR`, from VK_KHR_performance_query. */
    enumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR(queueFamilyIndex: number, pCounters?: (index: number) => S.VkPerformanceCounterKHRInit, pCounterDescriptions?: (index: number) => S.VkPerformanceCounterDescriptionKHRInit): { counters: S.VkPerformanceCounterKHR[]; counterDescriptions: S.VkPerformanceCounterDescriptionKHR[] };
    /** `vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR`, from VK_KHR_performance_query. */
    getPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(pPerformanceQueryCreateInfo: S.VkQueryPoolPerformanceCreateInfoKHR | S.VkQueryPoolPerformanceCreateInfoKHRInit): number;
    /** `vkGetPhysicalDeviceSurfaceCapabilities2KHR`, from VK_KHR_get_surface_capabilities2. */
    getPhysicalDeviceSurfaceCapabilities2KHR(pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit, pSurfaceCapabilities?: S.VkSurfaceCapabilities2KHR | S.VkSurfaceCapabilities2KHRInit): S.VkSurfaceCapabilities2KHR;
    /** `vkGetPhysicalDeviceSurfaceFormats2KHR`, from VK_KHR_get_surface_capabilities2. */
    getPhysicalDeviceSurfaceFormats2KHR(pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit, pSurfaceFormats?: (index: number) => S.VkSurfaceFormat2KHRInit): S.VkSurfaceFormat2KHR[];
    /** `vkGetPhysicalDeviceDisplayProperties2KHR`, from VK_KHR_get_display_properties2. */
    getPhysicalDeviceDisplayProperties2KHR(pProperties?: (index: number) => S.VkDisplayProperties2KHRInit): S.VkDisplayProperties2KHR[];
    /** `vkGetPhysicalDeviceDisplayPlaneProperties2KHR`, from VK_KHR_get_display_properties2. */
    getPhysicalDeviceDisplayPlaneProperties2KHR(pProperties?: (index: number) => S.VkDisplayPlaneProperties2KHRInit): S.VkDisplayPlaneProperties2KHR[];
    /** `vkGetDisplayModeProperties2KHR`, from VK_KHR_get_display_properties2. */
    getDisplayModeProperties2KHR(display: N.VkDisplayKHR | number, pProperties?: (index: number) => S.VkDisplayModeProperties2KHRInit): S.VkDisplayModeProperties2KHR[];
    /** `vkGetDisplayPlaneCapabilities2KHR`, from VK_KHR_get_display_properties2. */
    getDisplayPlaneCapabilities2KHR(pDisplayPlaneInfo: S.VkDisplayPlaneInfo2KHR | S.VkDisplayPlaneInfo2KHRInit, pCapabilities?: S.VkDisplayPlaneCapabilities2KHR | S.VkDisplayPlaneCapabilities2KHRInit): S.VkDisplayPlaneCapabilities2KHR;
    /** `vkGetPhysicalDeviceDescriptorSizeEXT`, from VK_EXT_descriptor_heap. */
    getPhysicalDeviceDescriptorSizeEXT(descriptorType: N.VkDescriptorType): bigint;
    /** `vkGetPhysicalDeviceMultisamplePropertiesEXT`, from VK_EXT_sample_locations. */
    getPhysicalDeviceMultisamplePropertiesEXT(samples: N.VkSampleCountFlagBits, pMultisampleProperties?: S.VkMultisamplePropertiesEXT | S.VkMultisamplePropertiesEXTInit): S.VkMultisamplePropertiesEXT;
    /** `vkGetPhysicalDeviceCalibrateableTimeDomainsEXT`, from VK_EXT_calibrated_timestamps. The same as `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`. */
    getPhysicalDeviceCalibrateableTimeDomainsEXT(): N.VkTimeDomainKHR[];
    /** `vkGetPhysicalDeviceFragmentShadingRatesKHR`, from VK_KHR_fragment_shading_rate. */
    getPhysicalDeviceFragmentShadingRatesKHR(pFragmentShadingRates?: (index: number) => S.VkPhysicalDeviceFragmentShadingRateKHRInit): S.VkPhysicalDeviceFragmentShadingRateKHR[];
    /** `vkGetPhysicalDeviceToolPropertiesEXT`, from VK_EXT_tooling_info. The same as `vkGetPhysicalDeviceToolProperties`. */
    getPhysicalDeviceToolPropertiesEXT(pToolProperties?: (index: number) => S.VkPhysicalDeviceToolPropertiesInit): S.VkPhysicalDeviceToolProperties[];
    /** `vkGetPhysicalDeviceCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix. */
    getPhysicalDeviceCooperativeMatrixPropertiesNV(pProperties?: (index: number) => S.VkCooperativeMatrixPropertiesNVInit): S.VkCooperativeMatrixPropertiesNV[];
    /** `vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV`, from VK_NV_coverage_reduction_mode. */
    getPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV(pCombinations?: (index: number) => S.VkFramebufferMixedSamplesCombinationNVInit): S.VkFramebufferMixedSamplesCombinationNV[];
    /** `vkGetPhysicalDeviceSurfacePresentModes2EXT`, from VK_EXT_full_screen_exclusive. */
    getPhysicalDeviceSurfacePresentModes2EXT(pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit): N.VkPresentModeKHR[];
    /** `vkAcquireDrmDisplayEXT`, from VK_EXT_acquire_drm_display. */
    acquireDrmDisplayEXT(drmFd: number, display: N.VkDisplayKHR | number): N.VkResult;
    /** `vkGetDrmDisplayEXT`, from VK_EXT_acquire_drm_display. */
    getDrmDisplayEXT(drmFd: number, connectorId: number): N.VkDisplayKHR;
    /** `vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR`, from VK_KHR_video_encode_queue. */
    getPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR(pQualityLevelInfo: S.VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR | S.VkPhysicalDeviceVideoEncodeQualityLevelInfoKHRInit, pQualityLevelProperties?: S.VkVideoEncodeQualityLevelPropertiesKHR | S.VkVideoEncodeQualityLevelPropertiesKHRInit): S.VkVideoEncodeQualityLevelPropertiesKHR;
    /** `vkAcquireWinrtDisplayNV`, from VK_NV_acquire_winrt_display. */
    acquireWinrtDisplayNV(display: N.VkDisplayKHR | number): N.VkResult;
    /** `vkGetWinrtDisplayNV`, from VK_NV_acquire_winrt_display. */
    getWinrtDisplayNV(deviceRelativeId: number): N.VkDisplayKHR;
    /** `vkGetPhysicalDeviceDirectFBPresentationSupportEXT`, from VK_EXT_directfb_surface. */
    getPhysicalDeviceDirectFBPresentationSupportEXT(queueFamilyIndex: number, dfb: R.PointerValue): boolean;
    /** `vkGetPhysicalDeviceScreenPresentationSupportQNX`, from VK_QNX_screen_surface. */
    getPhysicalDeviceScreenPresentationSupportQNX(queueFamilyIndex: number, window: R.PointerValue): boolean;
    /** `vkGetPhysicalDeviceExternalTensorPropertiesARM`, from VK_ARM_tensors. */
    getPhysicalDeviceExternalTensorPropertiesARM(pExternalTensorInfo: S.VkPhysicalDeviceExternalTensorInfoARM | S.VkPhysicalDeviceExternalTensorInfoARMInit, pExternalTensorProperties?: S.VkExternalTensorPropertiesARM | S.VkExternalTensorPropertiesARMInit): S.VkExternalTensorPropertiesARM;
    /** `vkGetPhysicalDeviceOpticalFlowImageFormatsNV`, from VK_NV_optical_flow. */
    getPhysicalDeviceOpticalFlowImageFormatsNV(pOpticalFlowImageFormatInfo: S.VkOpticalFlowImageFormatInfoNV | S.VkOpticalFlowImageFormatInfoNVInit, pImageFormatProperties?: (index: number) => S.VkOpticalFlowImageFormatPropertiesNVInit): S.VkOpticalFlowImageFormatPropertiesNV[];
    /** `vkGetPhysicalDeviceCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector. */
    getPhysicalDeviceCooperativeVectorPropertiesNV(pProperties?: (index: number) => S.VkCooperativeVectorPropertiesNVInit): S.VkCooperativeVectorPropertiesNV[];
    /** `vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix. */
    getPhysicalDeviceCooperativeMatrixPropertiesKHR(pProperties?: (index: number) => S.VkCooperativeMatrixPropertiesKHRInit): S.VkCooperativeMatrixPropertiesKHR[];
    /** `vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM`, from VK_ARM_data_graph. */
    getPhysicalDeviceQueueFamilyDataGraphPropertiesARM(queueFamilyIndex: number, pQueueFamilyDataGraphProperties?: (index: number) => S.VkQueueFamilyDataGraphPropertiesARMInit): S.VkQueueFamilyDataGraphPropertiesARM[];
    /** `vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM`, from VK_ARM_data_graph. */
    getPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM(pQueueFamilyDataGraphProcessingEngineInfo: S.VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM | S.VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARMInit, pQueueFamilyDataGraphProcessingEngineProperties?: S.VkQueueFamilyDataGraphProcessingEnginePropertiesARM | S.VkQueueFamilyDataGraphProcessingEnginePropertiesARMInit): S.VkQueueFamilyDataGraphProcessingEnginePropertiesARM;
    /** `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`, from VK_KHR_calibrated_timestamps. */
    getPhysicalDeviceCalibrateableTimeDomainsKHR(): N.VkTimeDomainKHR[];
    /** `vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV`, from VK_NV_cooperative_matrix2. */
    getPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV(pProperties?: (index: number) => S.VkCooperativeMatrixFlexibleDimensionsPropertiesNVInit): S.VkCooperativeMatrixFlexibleDimensionsPropertiesNV[];
    /** `vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM`, from VK_ARM_performance_counters_by_region. */
    enumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM(queueFamilyIndex: number, pCounters?: (index: number) => S.VkPerformanceCounterARMInit, pCounterDescriptions?: (index: number) => S.VkPerformanceCounterDescriptionARMInit): { counters: S.VkPerformanceCounterARM[]; counterDescriptions: S.VkPerformanceCounterDescriptionARM[] };
  }
  interface VkDevice {
    /** `vkGetDeviceProcAddr`, from Vulkan 1.0. */
    getDeviceProcAddr(pName: string | Uint8Array): R.Pointer;
    /** `vkDestroyDevice`, from Vulkan 1.0. */
    destroyDevice(allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetDeviceQueue`, from Vulkan 1.0. */
    getDeviceQueue(queueFamilyIndex: number, queueIndex: number): R.VkQueue;
    /** `vkDeviceWaitIdle`, from Vulkan 1.0. */
    deviceWaitIdle(): N.VkResult;
    /** `vkAllocateMemory`, from Vulkan 1.0. */
    allocateMemory(pAllocateInfo: S.VkMemoryAllocateInfo | S.VkMemoryAllocateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDeviceMemory;
    /** `vkFreeMemory`, from Vulkan 1.0. */
    freeMemory(memory?: R.HandleValue<N.VkDeviceMemory>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkMapMemory`, from Vulkan 1.0. */
    mapMemory(memory: N.VkDeviceMemory | number, offset: bigint | number, size: bigint | number, flags?: N.VkMemoryMapFlags): Uint8Array;
    /** `vkUnmapMemory`, from Vulkan 1.0. */
    unmapMemory(memory: N.VkDeviceMemory | number): void;
    /** `vkFlushMappedMemoryRanges`, from Vulkan 1.0. */
    flushMappedMemoryRanges(pMemoryRanges: readonly (S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit)[] | R.StructBuffer<S.VkMappedMemoryRange> | S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit): N.VkResult;
    /** `vkInvalidateMappedMemoryRanges`, from Vulkan 1.0. */
    invalidateMappedMemoryRanges(pMemoryRanges: readonly (S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit)[] | R.StructBuffer<S.VkMappedMemoryRange> | S.VkMappedMemoryRange | S.VkMappedMemoryRangeInit): N.VkResult;
    /** `vkGetDeviceMemoryCommitment`, from Vulkan 1.0. */
    getDeviceMemoryCommitment(memory: N.VkDeviceMemory | number): bigint;
    /** `vkBindBufferMemory`, from Vulkan 1.0. */
    bindBufferMemory(buffer: N.VkBuffer | number, memory: N.VkDeviceMemory | number, memoryOffset: bigint | number): N.VkResult;
    /** `vkBindImageMemory`, from Vulkan 1.0. */
    bindImageMemory(image: N.VkImage | number, memory: N.VkDeviceMemory | number, memoryOffset: bigint | number): N.VkResult;
    /** `vkGetBufferMemoryRequirements`, from Vulkan 1.0. */
    getBufferMemoryRequirements(buffer: N.VkBuffer | number, pMemoryRequirements?: S.VkMemoryRequirements | S.VkMemoryRequirementsInit): S.VkMemoryRequirements;
    /** `vkGetImageMemoryRequirements`, from Vulkan 1.0. */
    getImageMemoryRequirements(image: N.VkImage | number, pMemoryRequirements?: S.VkMemoryRequirements | S.VkMemoryRequirementsInit): S.VkMemoryRequirements;
    /** `vkGetImageSparseMemoryRequirements`, from Vulkan 1.0. */
    getImageSparseMemoryRequirements(image: N.VkImage | number, pSparseMemoryRequirements?: (index: number) => S.VkSparseImageMemoryRequirementsInit): S.VkSparseImageMemoryRequirements[];
    /** `vkCreateFence`, from Vulkan 1.0. */
    createFence(pCreateInfo: S.VkFenceCreateInfo | S.VkFenceCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkFence;
    /** `vkDestroyFence`, from Vulkan 1.0. */
    destroyFence(fence?: R.HandleValue<N.VkFence>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkResetFences`, from Vulkan 1.0. */
    resetFences(pFences: readonly (R.HandleValue<N.VkFence>)[] | R.MemoryOf<"u64">): N.VkResult;
    /** `vkGetFenceStatus`, from Vulkan 1.0. */
    getFenceStatus(fence: N.VkFence | number): N.VkResult;
    /** `vkWaitForFences`, from Vulkan 1.0. */
    waitForFences(pFences: readonly (R.HandleValue<N.VkFence>)[] | R.MemoryOf<"u64">, waitAll: R.Bool32, timeout: bigint | number): N.VkResult;
    /** `vkCreateSemaphore`, from Vulkan 1.0. */
    createSemaphore(pCreateInfo: S.VkSemaphoreCreateInfo | S.VkSemaphoreCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSemaphore;
    /** `vkDestroySemaphore`, from Vulkan 1.0. */
    destroySemaphore(semaphore?: R.HandleValue<N.VkSemaphore>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateQueryPool`, from Vulkan 1.0. */
    createQueryPool(pCreateInfo: S.VkQueryPoolCreateInfo | S.VkQueryPoolCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkQueryPool;
    /** `vkDestroyQueryPool`, from Vulkan 1.0. */
    destroyQueryPool(queryPool?: R.HandleValue<N.VkQueryPool>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetQueryPoolResults`, from Vulkan 1.0. */
    getQueryPoolResults(queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number, pData: R.Memory, stride: bigint | number, flags?: N.VkQueryResultFlags): N.VkResult;
    /** `vkCreateBuffer`, from Vulkan 1.0. */
    createBuffer(pCreateInfo: S.VkBufferCreateInfo | S.VkBufferCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkBuffer;
    /** `vkDestroyBuffer`, from Vulkan 1.0. */
    destroyBuffer(buffer?: R.HandleValue<N.VkBuffer>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateImage`, from Vulkan 1.0. */
    createImage(pCreateInfo: S.VkImageCreateInfo | S.VkImageCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkImage;
    /** `vkDestroyImage`, from Vulkan 1.0. */
    destroyImage(image?: R.HandleValue<N.VkImage>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetImageSubresourceLayout`, from Vulkan 1.0. */
    getImageSubresourceLayout(image: N.VkImage | number, pSubresource: S.VkImageSubresource | S.VkImageSubresourceInit, pLayout?: S.VkSubresourceLayout | S.VkSubresourceLayoutInit): S.VkSubresourceLayout;
    /** `vkCreateImageView`, from Vulkan 1.0. */
    createImageView(pCreateInfo: S.VkImageViewCreateInfo | S.VkImageViewCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkImageView;
    /** `vkDestroyImageView`, from Vulkan 1.0. */
    destroyImageView(imageView?: R.HandleValue<N.VkImageView>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateCommandPool`, from Vulkan 1.0. */
    createCommandPool(pCreateInfo: S.VkCommandPoolCreateInfo | S.VkCommandPoolCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkCommandPool;
    /** `vkDestroyCommandPool`, from Vulkan 1.0. */
    destroyCommandPool(commandPool?: R.HandleValue<N.VkCommandPool>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkResetCommandPool`, from Vulkan 1.0. */
    resetCommandPool(commandPool: N.VkCommandPool | number, flags?: N.VkCommandPoolResetFlags): N.VkResult;
    /** `vkAllocateCommandBuffers`, from Vulkan 1.0. */
    allocateCommandBuffers(pAllocateInfo: S.VkCommandBufferAllocateInfo | S.VkCommandBufferAllocateInfoInit): R.VkCommandBuffer[];
    /** `vkFreeCommandBuffers`, from Vulkan 1.0. */
    freeCommandBuffers(commandPool: N.VkCommandPool | number, pCommandBuffers: readonly (R.VkCommandBuffer | number)[] | R.MemoryOf<"u64">): void;
    /** `vkCreateEvent`, from Vulkan 1.0. */
    createEvent(pCreateInfo: S.VkEventCreateInfo | S.VkEventCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkEvent;
    /** `vkDestroyEvent`, from Vulkan 1.0. */
    destroyEvent(event?: R.HandleValue<N.VkEvent>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetEventStatus`, from Vulkan 1.0. */
    getEventStatus(event: N.VkEvent | number): N.VkResult;
    /** `vkSetEvent`, from Vulkan 1.0. */
    setEvent(event: N.VkEvent | number): N.VkResult;
    /** `vkResetEvent`, from Vulkan 1.0. */
    resetEvent(event: N.VkEvent | number): N.VkResult;
    /** `vkCreateBufferView`, from Vulkan 1.0. */
    createBufferView(pCreateInfo: S.VkBufferViewCreateInfo | S.VkBufferViewCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkBufferView;
    /** `vkDestroyBufferView`, from Vulkan 1.0. */
    destroyBufferView(bufferView?: R.HandleValue<N.VkBufferView>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateShaderModule`, from Vulkan 1.0. */
    createShaderModule(pCreateInfo: S.VkShaderModuleCreateInfo | S.VkShaderModuleCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkShaderModule;
    /** `vkDestroyShaderModule`, from Vulkan 1.0. */
    destroyShaderModule(shaderModule?: R.HandleValue<N.VkShaderModule>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreatePipelineCache`, from Vulkan 1.0. */
    createPipelineCache(pCreateInfo: S.VkPipelineCacheCreateInfo | S.VkPipelineCacheCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipelineCache;
    /** `vkDestroyPipelineCache`, from Vulkan 1.0. */
    destroyPipelineCache(pipelineCache?: R.HandleValue<N.VkPipelineCache>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetPipelineCacheData`, from Vulkan 1.0. */
    getPipelineCacheData(pipelineCache: N.VkPipelineCache | number): Uint8Array;
    /** `vkMergePipelineCaches`, from Vulkan 1.0. */
    mergePipelineCaches(dstCache: N.VkPipelineCache | number, pSrcCaches: readonly (R.HandleValue<N.VkPipelineCache>)[] | R.MemoryOf<"u64">): N.VkResult;
    /** `vkCreateComputePipelines`, from Vulkan 1.0. */
    createComputePipelines(pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkComputePipelineCreateInfo | S.VkComputePipelineCreateInfoInit)[] | R.StructBuffer<S.VkComputePipelineCreateInfo> | S.VkComputePipelineCreateInfo | S.VkComputePipelineCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipeline[] & { readonly result: N.VkResult };
    /** `vkDestroyPipeline`, from Vulkan 1.0. */
    destroyPipeline(pipeline?: R.HandleValue<N.VkPipeline>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreatePipelineLayout`, from Vulkan 1.0. */
    createPipelineLayout(pCreateInfo: S.VkPipelineLayoutCreateInfo | S.VkPipelineLayoutCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipelineLayout;
    /** `vkDestroyPipelineLayout`, from Vulkan 1.0. */
    destroyPipelineLayout(pipelineLayout?: R.HandleValue<N.VkPipelineLayout>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateSampler`, from Vulkan 1.0. */
    createSampler(pCreateInfo: S.VkSamplerCreateInfo | S.VkSamplerCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSampler;
    /** `vkDestroySampler`, from Vulkan 1.0. */
    destroySampler(sampler?: R.HandleValue<N.VkSampler>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateDescriptorSetLayout`, from Vulkan 1.0. */
    createDescriptorSetLayout(pCreateInfo: S.VkDescriptorSetLayoutCreateInfo | S.VkDescriptorSetLayoutCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDescriptorSetLayout;
    /** `vkDestroyDescriptorSetLayout`, from Vulkan 1.0. */
    destroyDescriptorSetLayout(descriptorSetLayout?: R.HandleValue<N.VkDescriptorSetLayout>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateDescriptorPool`, from Vulkan 1.0. */
    createDescriptorPool(pCreateInfo: S.VkDescriptorPoolCreateInfo | S.VkDescriptorPoolCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDescriptorPool;
    /** `vkDestroyDescriptorPool`, from Vulkan 1.0. */
    destroyDescriptorPool(descriptorPool?: R.HandleValue<N.VkDescriptorPool>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkResetDescriptorPool`, from Vulkan 1.0. */
    resetDescriptorPool(descriptorPool: N.VkDescriptorPool | number, flags?: N.VkDescriptorPoolResetFlags): N.VkResult;
    /** `vkAllocateDescriptorSets`, from Vulkan 1.0. */
    allocateDescriptorSets(pAllocateInfo: S.VkDescriptorSetAllocateInfo | S.VkDescriptorSetAllocateInfoInit): N.VkDescriptorSet[];
    /** `vkFreeDescriptorSets`, from Vulkan 1.0. */
    freeDescriptorSets(descriptorPool: N.VkDescriptorPool | number, pDescriptorSets: readonly (R.HandleValue<N.VkDescriptorSet>)[] | R.MemoryOf<"u64">): N.VkResult;
    /** `vkUpdateDescriptorSets`, from Vulkan 1.0. */
    updateDescriptorSets(pDescriptorWrites?: readonly (S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit)[] | R.StructBuffer<S.VkWriteDescriptorSet> | S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit | null, pDescriptorCopies?: readonly (S.VkCopyDescriptorSet | S.VkCopyDescriptorSetInit)[] | R.StructBuffer<S.VkCopyDescriptorSet> | S.VkCopyDescriptorSet | S.VkCopyDescriptorSetInit | null): void;
    /** `vkCreateGraphicsPipelines`, from Vulkan 1.0. */
    createGraphicsPipelines(pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkGraphicsPipelineCreateInfo | S.VkGraphicsPipelineCreateInfoInit)[] | R.StructBuffer<S.VkGraphicsPipelineCreateInfo> | S.VkGraphicsPipelineCreateInfo | S.VkGraphicsPipelineCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipeline[] & { readonly result: N.VkResult };
    /** `vkCreateFramebuffer`, from Vulkan 1.0. */
    createFramebuffer(pCreateInfo: S.VkFramebufferCreateInfo | S.VkFramebufferCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkFramebuffer;
    /** `vkDestroyFramebuffer`, from Vulkan 1.0. */
    destroyFramebuffer(framebuffer?: R.HandleValue<N.VkFramebuffer>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateRenderPass`, from Vulkan 1.0. */
    createRenderPass(pCreateInfo: S.VkRenderPassCreateInfo | S.VkRenderPassCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkRenderPass;
    /** `vkDestroyRenderPass`, from Vulkan 1.0. */
    destroyRenderPass(renderPass?: R.HandleValue<N.VkRenderPass>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetRenderAreaGranularity`, from Vulkan 1.0. */
    getRenderAreaGranularity(renderPass: N.VkRenderPass | number, pGranularity?: S.VkExtent2D | S.VkExtent2DInit): S.VkExtent2D;
    /** `vkBindBufferMemory2`, from Vulkan 1.1. */
    bindBufferMemory2(pBindInfos: readonly (S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit)[] | R.StructBuffer<S.VkBindBufferMemoryInfo> | S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit): N.VkResult;
    /** `vkBindImageMemory2`, from Vulkan 1.1. */
    bindImageMemory2(pBindInfos: readonly (S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit)[] | R.StructBuffer<S.VkBindImageMemoryInfo> | S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit): N.VkResult;
    /** `vkGetDeviceGroupPeerMemoryFeatures`, from Vulkan 1.1. */
    getDeviceGroupPeerMemoryFeatures(heapIndex: number, localDeviceIndex: number, remoteDeviceIndex: number): N.VkPeerMemoryFeatureFlags;
    /** `vkGetImageMemoryRequirements2`, from Vulkan 1.1. */
    getImageMemoryRequirements2(pInfo: S.VkImageMemoryRequirementsInfo2 | S.VkImageMemoryRequirementsInfo2Init, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetBufferMemoryRequirements2`, from Vulkan 1.1. */
    getBufferMemoryRequirements2(pInfo: S.VkBufferMemoryRequirementsInfo2 | S.VkBufferMemoryRequirementsInfo2Init, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetImageSparseMemoryRequirements2`, from Vulkan 1.1. */
    getImageSparseMemoryRequirements2(pInfo: S.VkImageSparseMemoryRequirementsInfo2 | S.VkImageSparseMemoryRequirementsInfo2Init, pSparseMemoryRequirements?: (index: number) => S.VkSparseImageMemoryRequirements2Init): S.VkSparseImageMemoryRequirements2[];
    /** `vkTrimCommandPool`, from Vulkan 1.1. */
    trimCommandPool(commandPool: N.VkCommandPool | number, flags?: N.VkCommandPoolTrimFlags): void;
    /** `vkGetDeviceQueue2`, from Vulkan 1.1. */
    getDeviceQueue2(pQueueInfo: S.VkDeviceQueueInfo2 | S.VkDeviceQueueInfo2Init): R.VkQueue;
    /** `vkCreateDescriptorUpdateTemplate`, from Vulkan 1.1. */
    createDescriptorUpdateTemplate(pCreateInfo: S.VkDescriptorUpdateTemplateCreateInfo | S.VkDescriptorUpdateTemplateCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDescriptorUpdateTemplate;
    /** `vkDestroyDescriptorUpdateTemplate`, from Vulkan 1.1. */
    destroyDescriptorUpdateTemplate(descriptorUpdateTemplate?: R.HandleValue<N.VkDescriptorUpdateTemplate>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkUpdateDescriptorSetWithTemplate`, from Vulkan 1.1. */
    updateDescriptorSetWithTemplate(descriptorSet: N.VkDescriptorSet | number, descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, pData: R.PointerValue): void;
    /** `vkGetDescriptorSetLayoutSupport`, from Vulkan 1.1. */
    getDescriptorSetLayoutSupport(pCreateInfo: S.VkDescriptorSetLayoutCreateInfo | S.VkDescriptorSetLayoutCreateInfoInit, pSupport?: S.VkDescriptorSetLayoutSupport | S.VkDescriptorSetLayoutSupportInit): S.VkDescriptorSetLayoutSupport;
    /** `vkCreateSamplerYcbcrConversion`, from Vulkan 1.1. */
    createSamplerYcbcrConversion(pCreateInfo: S.VkSamplerYcbcrConversionCreateInfo | S.VkSamplerYcbcrConversionCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSamplerYcbcrConversion;
    /** `vkDestroySamplerYcbcrConversion`, from Vulkan 1.1. */
    destroySamplerYcbcrConversion(ycbcrConversion?: R.HandleValue<N.VkSamplerYcbcrConversion>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkResetQueryPool`, from Vulkan 1.2. */
    resetQueryPool(queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number): void;
    /** `vkGetSemaphoreCounterValue`, from Vulkan 1.2. */
    getSemaphoreCounterValue(semaphore: N.VkSemaphore | number): bigint;
    /** `vkWaitSemaphores`, from Vulkan 1.2. */
    waitSemaphores(pWaitInfo: S.VkSemaphoreWaitInfo | S.VkSemaphoreWaitInfoInit, timeout: bigint | number): N.VkResult;
    /** `vkSignalSemaphore`, from Vulkan 1.2. */
    signalSemaphore(pSignalInfo: S.VkSemaphoreSignalInfo | S.VkSemaphoreSignalInfoInit): N.VkResult;
    /** `vkGetBufferDeviceAddress`, from Vulkan 1.2. */
    getBufferDeviceAddress(pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint;
    /** `vkGetBufferOpaqueCaptureAddress`, from Vulkan 1.2. */
    getBufferOpaqueCaptureAddress(pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint;
    /** `vkGetDeviceMemoryOpaqueCaptureAddress`, from Vulkan 1.2. */
    getDeviceMemoryOpaqueCaptureAddress(pInfo: S.VkDeviceMemoryOpaqueCaptureAddressInfo | S.VkDeviceMemoryOpaqueCaptureAddressInfoInit): bigint;
    /** `vkCreateRenderPass2`, from Vulkan 1.2. */
    createRenderPass2(pCreateInfo: S.VkRenderPassCreateInfo2 | S.VkRenderPassCreateInfo2Init, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkRenderPass;
    /** `vkCreatePrivateDataSlot`, from Vulkan 1.3. */
    createPrivateDataSlot(pCreateInfo: S.VkPrivateDataSlotCreateInfo | S.VkPrivateDataSlotCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPrivateDataSlot;
    /** `vkDestroyPrivateDataSlot`, from Vulkan 1.3. */
    destroyPrivateDataSlot(privateDataSlot?: R.HandleValue<N.VkPrivateDataSlot>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkSetPrivateData`, from Vulkan 1.3. */
    setPrivateData(objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number, data: bigint | number): N.VkResult;
    /** `vkGetPrivateData`, from Vulkan 1.3. */
    getPrivateData(objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number): bigint;
    /** `vkGetDeviceBufferMemoryRequirements`, from Vulkan 1.3. */
    getDeviceBufferMemoryRequirements(pInfo: S.VkDeviceBufferMemoryRequirements | S.VkDeviceBufferMemoryRequirementsInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetDeviceImageMemoryRequirements`, from Vulkan 1.3. */
    getDeviceImageMemoryRequirements(pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetDeviceImageSparseMemoryRequirements`, from Vulkan 1.3. */
    getDeviceImageSparseMemoryRequirements(pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pSparseMemoryRequirements?: (index: number) => S.VkSparseImageMemoryRequirements2Init): S.VkSparseImageMemoryRequirements2[];
    /** `vkMapMemory2`, from Vulkan 1.4. */
    mapMemory2(pMemoryMapInfo: S.VkMemoryMapInfo | S.VkMemoryMapInfoInit): Uint8Array;
    /** `vkUnmapMemory2`, from Vulkan 1.4. */
    unmapMemory2(pMemoryUnmapInfo: S.VkMemoryUnmapInfo | S.VkMemoryUnmapInfoInit): N.VkResult;
    /** `vkGetDeviceImageSubresourceLayout`, from Vulkan 1.4. */
    getDeviceImageSubresourceLayout(pInfo: S.VkDeviceImageSubresourceInfo | S.VkDeviceImageSubresourceInfoInit, pLayout?: S.VkSubresourceLayout2 | S.VkSubresourceLayout2Init): S.VkSubresourceLayout2;
    /** `vkGetImageSubresourceLayout2`, from Vulkan 1.4. */
    getImageSubresourceLayout2(image: N.VkImage | number, pSubresource: S.VkImageSubresource2 | S.VkImageSubresource2Init, pLayout?: S.VkSubresourceLayout2 | S.VkSubresourceLayout2Init): S.VkSubresourceLayout2;
    /** `vkCopyMemoryToImage`, from Vulkan 1.4. */
    copyMemoryToImage(pCopyMemoryToImageInfo: S.VkCopyMemoryToImageInfo | S.VkCopyMemoryToImageInfoInit): N.VkResult;
    /** `vkCopyImageToMemory`, from Vulkan 1.4. */
    copyImageToMemory(pCopyImageToMemoryInfo: S.VkCopyImageToMemoryInfo | S.VkCopyImageToMemoryInfoInit): N.VkResult;
    /** `vkCopyImageToImage`, from Vulkan 1.4. */
    copyImageToImage(pCopyImageToImageInfo: S.VkCopyImageToImageInfo | S.VkCopyImageToImageInfoInit): N.VkResult;
    /** `vkTransitionImageLayout`, from Vulkan 1.4. */
    transitionImageLayout(pTransitions: readonly (S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit)[] | R.StructBuffer<S.VkHostImageLayoutTransitionInfo> | S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit): N.VkResult;
    /** `vkGetRenderingAreaGranularity`, from Vulkan 1.4. */
    getRenderingAreaGranularity(pRenderingAreaInfo: S.VkRenderingAreaInfo | S.VkRenderingAreaInfoInit, pGranularity?: S.VkExtent2D | S.VkExtent2DInit): S.VkExtent2D;
    /** `vkCreateSwapchainKHR`, from VK_KHR_swapchain. */
    createSwapchainKHR(pCreateInfo: S.VkSwapchainCreateInfoKHR | S.VkSwapchainCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSwapchainKHR;
    /** `vkDestroySwapchainKHR`, from VK_KHR_swapchain. */
    destroySwapchainKHR(swapchain?: R.HandleValue<N.VkSwapchainKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetSwapchainImagesKHR`, from VK_KHR_swapchain. */
    getSwapchainImagesKHR(swapchain: N.VkSwapchainKHR | number): N.VkImage[];
    /** `vkAcquireNextImageKHR`, from VK_KHR_swapchain. */
    acquireNextImageKHR(swapchain: N.VkSwapchainKHR | number, timeout: bigint | number, semaphore?: R.HandleValue<N.VkSemaphore>, fence?: R.HandleValue<N.VkFence>): { result: N.VkResult; imageIndex: number };
    /** `vkGetDeviceGroupPresentCapabilitiesKHR`, from VK_KHR_swapchain or VK_KHR_device_group. */
    getDeviceGroupPresentCapabilitiesKHR(pDeviceGroupPresentCapabilities?: S.VkDeviceGroupPresentCapabilitiesKHR | S.VkDeviceGroupPresentCapabilitiesKHRInit): S.VkDeviceGroupPresentCapabilitiesKHR;
    /** `vkGetDeviceGroupSurfacePresentModesKHR`, from VK_KHR_swapchain or VK_KHR_device_group. */
    getDeviceGroupSurfacePresentModesKHR(surface: N.VkSurfaceKHR | number): N.VkDeviceGroupPresentModeFlagsKHR;
    /** `vkAcquireNextImage2KHR`, from VK_KHR_swapchain or VK_KHR_device_group. */
    acquireNextImage2KHR(pAcquireInfo: S.VkAcquireNextImageInfoKHR | S.VkAcquireNextImageInfoKHRInit): { result: N.VkResult; imageIndex: number };
    /** `vkCreateSharedSwapchainsKHR`, from VK_KHR_display_swapchain. */
    createSharedSwapchainsKHR(pCreateInfos: readonly (S.VkSwapchainCreateInfoKHR | S.VkSwapchainCreateInfoKHRInit)[] | R.StructBuffer<S.VkSwapchainCreateInfoKHR> | S.VkSwapchainCreateInfoKHR | S.VkSwapchainCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSwapchainKHR[];
    /** `vkDebugMarkerSetObjectTagEXT`, from VK_EXT_debug_marker. */
    debugMarkerSetObjectTagEXT(pTagInfo: S.VkDebugMarkerObjectTagInfoEXT | S.VkDebugMarkerObjectTagInfoEXTInit): N.VkResult;
    /** `vkDebugMarkerSetObjectNameEXT`, from VK_EXT_debug_marker. */
    debugMarkerSetObjectNameEXT(pNameInfo: S.VkDebugMarkerObjectNameInfoEXT | S.VkDebugMarkerObjectNameInfoEXTInit): N.VkResult;
    /** `vkCreateVideoSessionKHR`, from VK_KHR_video_queue. */
    createVideoSessionKHR(pCreateInfo: S.VkVideoSessionCreateInfoKHR | S.VkVideoSessionCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkVideoSessionKHR;
    /** `vkDestroyVideoSessionKHR`, from VK_KHR_video_queue. */
    destroyVideoSessionKHR(videoSession?: R.HandleValue<N.VkVideoSessionKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetVideoSessionMemoryRequirementsKHR`, from VK_KHR_video_queue. */
    getVideoSessionMemoryRequirementsKHR(videoSession: N.VkVideoSessionKHR | number, pMemoryRequirements?: (index: number) => S.VkVideoSessionMemoryRequirementsKHRInit): S.VkVideoSessionMemoryRequirementsKHR[];
    /** `vkBindVideoSessionMemoryKHR`, from VK_KHR_video_queue. */
    bindVideoSessionMemoryKHR(videoSession: N.VkVideoSessionKHR | number, pBindSessionMemoryInfos: readonly (S.VkBindVideoSessionMemoryInfoKHR | S.VkBindVideoSessionMemoryInfoKHRInit)[] | R.StructBuffer<S.VkBindVideoSessionMemoryInfoKHR> | S.VkBindVideoSessionMemoryInfoKHR | S.VkBindVideoSessionMemoryInfoKHRInit): N.VkResult;
    /** `vkCreateVideoSessionParametersKHR`, from VK_KHR_video_queue. */
    createVideoSessionParametersKHR(pCreateInfo: S.VkVideoSessionParametersCreateInfoKHR | S.VkVideoSessionParametersCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkVideoSessionParametersKHR;
    /** `vkUpdateVideoSessionParametersKHR`, from VK_KHR_video_queue. */
    updateVideoSessionParametersKHR(videoSessionParameters: N.VkVideoSessionParametersKHR | number, pUpdateInfo: S.VkVideoSessionParametersUpdateInfoKHR | S.VkVideoSessionParametersUpdateInfoKHRInit): N.VkResult;
    /** `vkDestroyVideoSessionParametersKHR`, from VK_KHR_video_queue. */
    destroyVideoSessionParametersKHR(videoSessionParameters?: R.HandleValue<N.VkVideoSessionParametersKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateCuModuleNVX`, from VK_NVX_binary_import. */
    createCuModuleNVX(pCreateInfo: S.VkCuModuleCreateInfoNVX | S.VkCuModuleCreateInfoNVXInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkCuModuleNVX;
    /** `vkCreateCuFunctionNVX`, from VK_NVX_binary_import. */
    createCuFunctionNVX(pCreateInfo: S.VkCuFunctionCreateInfoNVX | S.VkCuFunctionCreateInfoNVXInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkCuFunctionNVX;
    /** `vkDestroyCuModuleNVX`, from VK_NVX_binary_import. */
    destroyCuModuleNVX(module: N.VkCuModuleNVX | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkDestroyCuFunctionNVX`, from VK_NVX_binary_import. */
    destroyCuFunctionNVX(func: N.VkCuFunctionNVX | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetImageViewHandleNVX`, from VK_NVX_image_view_handle. */
    getImageViewHandleNVX(pInfo: S.VkImageViewHandleInfoNVX | S.VkImageViewHandleInfoNVXInit): number;
    /** `vkGetImageViewHandle64NVX`, from VK_NVX_image_view_handle. */
    getImageViewHandle64NVX(pInfo: S.VkImageViewHandleInfoNVX | S.VkImageViewHandleInfoNVXInit): bigint;
    /** `vkGetImageViewAddressNVX`, from VK_NVX_image_view_handle. */
    getImageViewAddressNVX(imageView: N.VkImageView | number, pProperties?: S.VkImageViewAddressPropertiesNVX | S.VkImageViewAddressPropertiesNVXInit): S.VkImageViewAddressPropertiesNVX;
    /** `vkGetDeviceCombinedImageSamplerIndexNVX`, from VK_NVX_image_view_handle. */
    getDeviceCombinedImageSamplerIndexNVX(imageViewIndex: bigint | number, samplerIndex: bigint | number): bigint;
    /** `vkGetShaderInfoAMD`, from VK_AMD_shader_info. */
    getShaderInfoAMD(pipeline: N.VkPipeline | number, shaderStage: N.VkShaderStageFlagBits, infoType: N.VkShaderInfoTypeAMD): Uint8Array;
    /** `vkGetMemoryWin32HandleNV`, from VK_NV_external_memory_win32. */
    getMemoryWin32HandleNV(memory: N.VkDeviceMemory | number, handleType: N.VkExternalMemoryHandleTypeFlagsNV): R.Pointer;
    /** `vkGetDeviceGroupPeerMemoryFeaturesKHR`, from VK_KHR_device_group. The same as `vkGetDeviceGroupPeerMemoryFeatures`. */
    getDeviceGroupPeerMemoryFeaturesKHR(heapIndex: number, localDeviceIndex: number, remoteDeviceIndex: number): N.VkPeerMemoryFeatureFlags;
    /** `vkTrimCommandPoolKHR`, from VK_KHR_maintenance1. The same as `vkTrimCommandPool`. */
    trimCommandPoolKHR(commandPool: N.VkCommandPool | number, flags?: N.VkCommandPoolTrimFlags): void;
    /** `vkGetMemoryWin32HandleKHR`, from VK_KHR_external_memory_win32. */
    getMemoryWin32HandleKHR(pGetWin32HandleInfo: S.VkMemoryGetWin32HandleInfoKHR | S.VkMemoryGetWin32HandleInfoKHRInit): R.Pointer;
    /** `vkGetMemoryWin32HandlePropertiesKHR`, from VK_KHR_external_memory_win32. */
    getMemoryWin32HandlePropertiesKHR(handleType: N.VkExternalMemoryHandleTypeFlagBits, handle: R.PointerValue, pMemoryWin32HandleProperties?: S.VkMemoryWin32HandlePropertiesKHR | S.VkMemoryWin32HandlePropertiesKHRInit): S.VkMemoryWin32HandlePropertiesKHR;
    /** `vkGetMemoryFdKHR`, from VK_KHR_external_memory_fd. */
    getMemoryFdKHR(pGetFdInfo: S.VkMemoryGetFdInfoKHR | S.VkMemoryGetFdInfoKHRInit): number;
    /** `vkGetMemoryFdPropertiesKHR`, from VK_KHR_external_memory_fd. */
    getMemoryFdPropertiesKHR(handleType: N.VkExternalMemoryHandleTypeFlagBits, fd: number, pMemoryFdProperties?: S.VkMemoryFdPropertiesKHR | S.VkMemoryFdPropertiesKHRInit): S.VkMemoryFdPropertiesKHR;
    /** `vkImportSemaphoreWin32HandleKHR`, from VK_KHR_external_semaphore_win32. */
    importSemaphoreWin32HandleKHR(pImportSemaphoreWin32HandleInfo: S.VkImportSemaphoreWin32HandleInfoKHR | S.VkImportSemaphoreWin32HandleInfoKHRInit): N.VkResult;
    /** `vkGetSemaphoreWin32HandleKHR`, from VK_KHR_external_semaphore_win32. */
    getSemaphoreWin32HandleKHR(pGetWin32HandleInfo: S.VkSemaphoreGetWin32HandleInfoKHR | S.VkSemaphoreGetWin32HandleInfoKHRInit): R.Pointer;
    /** `vkImportSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd. */
    importSemaphoreFdKHR(pImportSemaphoreFdInfo: S.VkImportSemaphoreFdInfoKHR | S.VkImportSemaphoreFdInfoKHRInit): N.VkResult;
    /** `vkGetSemaphoreFdKHR`, from VK_KHR_external_semaphore_fd. */
    getSemaphoreFdKHR(pGetFdInfo: S.VkSemaphoreGetFdInfoKHR | S.VkSemaphoreGetFdInfoKHRInit): number;
    /** `vkCreateDescriptorUpdateTemplateKHR`, from VK_KHR_descriptor_update_template. The same as `vkCreateDescriptorUpdateTemplate`. */
    createDescriptorUpdateTemplateKHR(pCreateInfo: S.VkDescriptorUpdateTemplateCreateInfo | S.VkDescriptorUpdateTemplateCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDescriptorUpdateTemplate;
    /** `vkDestroyDescriptorUpdateTemplateKHR`, from VK_KHR_descriptor_update_template. The same as `vkDestroyDescriptorUpdateTemplate`. */
    destroyDescriptorUpdateTemplateKHR(descriptorUpdateTemplate?: R.HandleValue<N.VkDescriptorUpdateTemplate>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkUpdateDescriptorSetWithTemplateKHR`, from VK_KHR_descriptor_update_template. The same as `vkUpdateDescriptorSetWithTemplate`. */
    updateDescriptorSetWithTemplateKHR(descriptorSet: N.VkDescriptorSet | number, descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, pData: R.PointerValue): void;
    /** `vkDisplayPowerControlEXT`, from VK_EXT_display_control. */
    displayPowerControlEXT(display: N.VkDisplayKHR | number, pDisplayPowerInfo: S.VkDisplayPowerInfoEXT | S.VkDisplayPowerInfoEXTInit): N.VkResult;
    /** `vkRegisterDeviceEventEXT`, from VK_EXT_display_control. */
    registerDeviceEventEXT(pDeviceEventInfo: S.VkDeviceEventInfoEXT | S.VkDeviceEventInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkFence;
    /** `vkRegisterDisplayEventEXT`, from VK_EXT_display_control. */
    registerDisplayEventEXT(display: N.VkDisplayKHR | number, pDisplayEventInfo: S.VkDisplayEventInfoEXT | S.VkDisplayEventInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkFence;
    /** `vkGetSwapchainCounterEXT`, from VK_EXT_display_control. */
    getSwapchainCounterEXT(swapchain: N.VkSwapchainKHR | number, counter: N.VkSurfaceCounterFlagBitsEXT): bigint;
    /** `vkGetRefreshCycleDurationGOOGLE`, from VK_GOOGLE_display_timing. */
    getRefreshCycleDurationGOOGLE(swapchain: N.VkSwapchainKHR | number, pDisplayTimingProperties?: S.VkRefreshCycleDurationGOOGLE | S.VkRefreshCycleDurationGOOGLEInit): S.VkRefreshCycleDurationGOOGLE;
    /** `vkGetPastPresentationTimingGOOGLE`, from VK_GOOGLE_display_timing. */
    getPastPresentationTimingGOOGLE(swapchain: N.VkSwapchainKHR | number, pPresentationTimings?: (index: number) => S.VkPastPresentationTimingGOOGLEInit): S.VkPastPresentationTimingGOOGLE[];
    /** `vkSetHdrMetadataEXT`, from VK_EXT_hdr_metadata. */
    setHdrMetadataEXT(pSwapchains: readonly (R.HandleValue<N.VkSwapchainKHR>)[] | R.MemoryOf<"u64">, pMetadata: readonly (S.VkHdrMetadataEXT | S.VkHdrMetadataEXTInit)[] | R.StructBuffer<S.VkHdrMetadataEXT> | S.VkHdrMetadataEXT | S.VkHdrMetadataEXTInit): void;
    /** `vkCreateRenderPass2KHR`, from VK_KHR_create_renderpass2. The same as `vkCreateRenderPass2`. */
    createRenderPass2KHR(pCreateInfo: S.VkRenderPassCreateInfo2 | S.VkRenderPassCreateInfo2Init, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkRenderPass;
    /** `vkGetSwapchainStatusKHR`, from VK_KHR_shared_presentable_image. */
    getSwapchainStatusKHR(swapchain: N.VkSwapchainKHR | number): N.VkResult;
    /** `vkImportFenceWin32HandleKHR`, from VK_KHR_external_fence_win32. */
    importFenceWin32HandleKHR(pImportFenceWin32HandleInfo: S.VkImportFenceWin32HandleInfoKHR | S.VkImportFenceWin32HandleInfoKHRInit): N.VkResult;
    /** `vkGetFenceWin32HandleKHR`, from VK_KHR_external_fence_win32. */
    getFenceWin32HandleKHR(pGetWin32HandleInfo: S.VkFenceGetWin32HandleInfoKHR | S.VkFenceGetWin32HandleInfoKHRInit): R.Pointer;
    /** `vkImportFenceFdKHR`, from VK_KHR_external_fence_fd. */
    importFenceFdKHR(pImportFenceFdInfo: S.VkImportFenceFdInfoKHR | S.VkImportFenceFdInfoKHRInit): N.VkResult;
    /** `vkGetFenceFdKHR`, from VK_KHR_external_fence_fd. */
    getFenceFdKHR(pGetFdInfo: S.VkFenceGetFdInfoKHR | S.VkFenceGetFdInfoKHRInit): number;
    /** `vkAcquireProfilingLockKHR`, from VK_KHR_performance_query. */
    acquireProfilingLockKHR(pInfo: S.VkAcquireProfilingLockInfoKHR | S.VkAcquireProfilingLockInfoKHRInit): N.VkResult;
    /** `vkReleaseProfilingLockKHR`, from VK_KHR_performance_query. */
    releaseProfilingLockKHR(): void;
    /** `vkSetDebugUtilsObjectNameEXT`, from VK_EXT_debug_utils. */
    setDebugUtilsObjectNameEXT(pNameInfo: S.VkDebugUtilsObjectNameInfoEXT | S.VkDebugUtilsObjectNameInfoEXTInit): N.VkResult;
    /** `vkSetDebugUtilsObjectTagEXT`, from VK_EXT_debug_utils. */
    setDebugUtilsObjectTagEXT(pTagInfo: S.VkDebugUtilsObjectTagInfoEXT | S.VkDebugUtilsObjectTagInfoEXTInit): N.VkResult;
    /** `vkGetAndroidHardwareBufferPropertiesANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer. */
    getAndroidHardwareBufferPropertiesANDROID(buffer: R.PointerValue, pProperties?: S.VkAndroidHardwareBufferPropertiesANDROID | S.VkAndroidHardwareBufferPropertiesANDROIDInit): S.VkAndroidHardwareBufferPropertiesANDROID;
    /** `vkGetMemoryAndroidHardwareBufferANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer. */
    getMemoryAndroidHardwareBufferANDROID(pInfo: S.VkMemoryGetAndroidHardwareBufferInfoANDROID | S.VkMemoryGetAndroidHardwareBufferInfoANDROIDInit): R.Pointer;
    /** `vkCreateExecutionGraphPipelinesAMDX`, from VK_AMDX_shader_enqueue. */
    createExecutionGraphPipelinesAMDX(pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkExecutionGraphPipelineCreateInfoAMDX | S.VkExecutionGraphPipelineCreateInfoAMDXInit)[] | R.StructBuffer<S.VkExecutionGraphPipelineCreateInfoAMDX> | S.VkExecutionGraphPipelineCreateInfoAMDX | S.VkExecutionGraphPipelineCreateInfoAMDXInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipeline[] & { readonly result: N.VkResult };
    /** `vkGetExecutionGraphPipelineScratchSizeAMDX`, from VK_AMDX_shader_enqueue. */
    getExecutionGraphPipelineScratchSizeAMDX(executionGraph: N.VkPipeline | number, pSizeInfo?: S.VkExecutionGraphPipelineScratchSizeAMDX | S.VkExecutionGraphPipelineScratchSizeAMDXInit): S.VkExecutionGraphPipelineScratchSizeAMDX;
    /** `vkGetExecutionGraphPipelineNodeIndexAMDX`, from VK_AMDX_shader_enqueue. */
    getExecutionGraphPipelineNodeIndexAMDX(executionGraph: N.VkPipeline | number, pNodeInfo: S.VkPipelineShaderStageNodeCreateInfoAMDX | S.VkPipelineShaderStageNodeCreateInfoAMDXInit): number;
    /** `vkWriteSamplerDescriptorsEXT`, from VK_EXT_descriptor_heap. */
    writeSamplerDescriptorsEXT(pSamplers: readonly (S.VkSamplerCreateInfo | S.VkSamplerCreateInfoInit)[] | R.StructBuffer<S.VkSamplerCreateInfo> | S.VkSamplerCreateInfo | S.VkSamplerCreateInfoInit, pDescriptors: readonly (S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit)[] | R.StructBuffer<S.VkHostAddressRangeEXT> | S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit): N.VkResult;
    /** `vkWriteResourceDescriptorsEXT`, from VK_EXT_descriptor_heap. */
    writeResourceDescriptorsEXT(pResources: readonly (S.VkResourceDescriptorInfoEXT | S.VkResourceDescriptorInfoEXTInit)[] | R.StructBuffer<S.VkResourceDescriptorInfoEXT> | S.VkResourceDescriptorInfoEXT | S.VkResourceDescriptorInfoEXTInit, pDescriptors: readonly (S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit)[] | R.StructBuffer<S.VkHostAddressRangeEXT> | S.VkHostAddressRangeEXT | S.VkHostAddressRangeEXTInit): N.VkResult;
    /** `vkGetImageOpaqueCaptureDataEXT`, from VK_EXT_descriptor_heap. */
    getImageOpaqueCaptureDataEXT(pImages: readonly (R.HandleValue<N.VkImage>)[] | R.MemoryOf<"u64">, pDatas?: (index: number) => S.VkHostAddressRangeEXTInit): S.VkHostAddressRangeEXT[];
    /** `vkRegisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap. */
    registerCustomBorderColorEXT(pBorderColor: S.VkSamplerCustomBorderColorCreateInfoEXT | S.VkSamplerCustomBorderColorCreateInfoEXTInit, requestIndex: R.Bool32): number;
    /** `vkUnregisterCustomBorderColorEXT`, from VK_EXT_descriptor_heap. */
    unregisterCustomBorderColorEXT(index: number): void;
    /** `vkGetTensorOpaqueCaptureDataARM`, from VK_EXT_descriptor_heap. */
    getTensorOpaqueCaptureDataARM(pTensors: readonly (R.HandleValue<N.VkTensorARM>)[] | R.MemoryOf<"u64">, pDatas?: (index: number) => S.VkHostAddressRangeEXTInit): S.VkHostAddressRangeEXT[];
    /** `vkGetImageMemoryRequirements2KHR`, from VK_KHR_get_memory_requirements2. The same as `vkGetImageMemoryRequirements2`. */
    getImageMemoryRequirements2KHR(pInfo: S.VkImageMemoryRequirementsInfo2 | S.VkImageMemoryRequirementsInfo2Init, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetBufferMemoryRequirements2KHR`, from VK_KHR_get_memory_requirements2. The same as `vkGetBufferMemoryRequirements2`. */
    getBufferMemoryRequirements2KHR(pInfo: S.VkBufferMemoryRequirementsInfo2 | S.VkBufferMemoryRequirementsInfo2Init, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetImageSparseMemoryRequirements2KHR`, from VK_KHR_get_memory_requirements2. The same as `vkGetImageSparseMemoryRequirements2`. */
    getImageSparseMemoryRequirements2KHR(pInfo: S.VkImageSparseMemoryRequirementsInfo2 | S.VkImageSparseMemoryRequirementsInfo2Init, pSparseMemoryRequirements?: (index: number) => S.VkSparseImageMemoryRequirements2Init): S.VkSparseImageMemoryRequirements2[];
    /** `vkCreateAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
    createAccelerationStructureKHR(pCreateInfo: S.VkAccelerationStructureCreateInfoKHR | S.VkAccelerationStructureCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkAccelerationStructureKHR;
    /** `vkDestroyAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
    destroyAccelerationStructureKHR(accelerationStructure?: R.HandleValue<N.VkAccelerationStructureKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure. */
    buildAccelerationStructuresKHR(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfos: readonly (S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildGeometryInfoKHR> | S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, ppBuildRangeInfos: readonly (readonly (S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildRangeInfoKHR> | S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit | number)[] | R.PointerBuffer): N.VkResult;
    /** `vkCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
    copyAccelerationStructureKHR(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyAccelerationStructureInfoKHR | S.VkCopyAccelerationStructureInfoKHRInit): N.VkResult;
    /** `vkCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure. */
    copyAccelerationStructureToMemoryKHR(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyAccelerationStructureToMemoryInfoKHR | S.VkCopyAccelerationStructureToMemoryInfoKHRInit): N.VkResult;
    /** `vkCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
    copyMemoryToAccelerationStructureKHR(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMemoryToAccelerationStructureInfoKHR | S.VkCopyMemoryToAccelerationStructureInfoKHRInit): N.VkResult;
    /** `vkWriteAccelerationStructuresPropertiesKHR`, from VK_KHR_acceleration_structure. */
    writeAccelerationStructuresPropertiesKHR(pAccelerationStructures: readonly (R.HandleValue<N.VkAccelerationStructureKHR>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, pData: R.Memory, stride: bigint | number): N.VkResult;
    /** `vkGetAccelerationStructureDeviceAddressKHR`, from VK_KHR_acceleration_structure. */
    getAccelerationStructureDeviceAddressKHR(pInfo: S.VkAccelerationStructureDeviceAddressInfoKHR | S.VkAccelerationStructureDeviceAddressInfoKHRInit): bigint;
    /** `vkGetDeviceAccelerationStructureCompatibilityKHR`, from VK_KHR_acceleration_structure. */
    getDeviceAccelerationStructureCompatibilityKHR(pVersionInfo: S.VkAccelerationStructureVersionInfoKHR | S.VkAccelerationStructureVersionInfoKHRInit): N.VkAccelerationStructureCompatibilityKHR;
    /** `vkGetAccelerationStructureBuildSizesKHR`, from VK_KHR_acceleration_structure. */
    getAccelerationStructureBuildSizesKHR(buildType: N.VkAccelerationStructureBuildTypeKHR, pBuildInfo: S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, pMaxPrimitiveCounts?: readonly (number)[] | R.MemoryOf<"u32"> | null, pSizeInfo?: S.VkAccelerationStructureBuildSizesInfoKHR | S.VkAccelerationStructureBuildSizesInfoKHRInit): S.VkAccelerationStructureBuildSizesInfoKHR;
    /** `vkCreateRayTracingPipelinesKHR`, from VK_KHR_ray_tracing_pipeline. */
    createRayTracingPipelinesKHR(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkRayTracingPipelineCreateInfoKHR | S.VkRayTracingPipelineCreateInfoKHRInit)[] | R.StructBuffer<S.VkRayTracingPipelineCreateInfoKHR> | S.VkRayTracingPipelineCreateInfoKHR | S.VkRayTracingPipelineCreateInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipeline[] & { readonly result: N.VkResult };
    /** `vkGetRayTracingShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline. */
    getRayTracingShaderGroupHandlesKHR(pipeline: N.VkPipeline | number, firstGroup: number, groupCount: number, pData: R.Memory): N.VkResult;
    /** `vkGetRayTracingCaptureReplayShaderGroupHandlesKHR`, from VK_KHR_ray_tracing_pipeline. */
    getRayTracingCaptureReplayShaderGroupHandlesKHR(pipeline: N.VkPipeline | number, firstGroup: number, groupCount: number, pData: R.Memory): N.VkResult;
    /** `vkGetRayTracingShaderGroupStackSizeKHR`, from VK_KHR_ray_tracing_pipeline. */
    getRayTracingShaderGroupStackSizeKHR(pipeline: N.VkPipeline | number, group: number, groupShader: N.VkShaderGroupShaderKHR): bigint;
    /** `vkCreateSamplerYcbcrConversionKHR`, from VK_KHR_sampler_ycbcr_conversion. The same as `vkCreateSamplerYcbcrConversion`. */
    createSamplerYcbcrConversionKHR(pCreateInfo: S.VkSamplerYcbcrConversionCreateInfo | S.VkSamplerYcbcrConversionCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkSamplerYcbcrConversion;
    /** `vkDestroySamplerYcbcrConversionKHR`, from VK_KHR_sampler_ycbcr_conversion. The same as `vkDestroySamplerYcbcrConversion`. */
    destroySamplerYcbcrConversionKHR(ycbcrConversion?: R.HandleValue<N.VkSamplerYcbcrConversion>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkBindBufferMemory2KHR`, from VK_KHR_bind_memory2. The same as `vkBindBufferMemory2`. */
    bindBufferMemory2KHR(pBindInfos: readonly (S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit)[] | R.StructBuffer<S.VkBindBufferMemoryInfo> | S.VkBindBufferMemoryInfo | S.VkBindBufferMemoryInfoInit): N.VkResult;
    /** `vkBindImageMemory2KHR`, from VK_KHR_bind_memory2. The same as `vkBindImageMemory2`. */
    bindImageMemory2KHR(pBindInfos: readonly (S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit)[] | R.StructBuffer<S.VkBindImageMemoryInfo> | S.VkBindImageMemoryInfo | S.VkBindImageMemoryInfoInit): N.VkResult;
    /** `vkGetImageDrmFormatModifierPropertiesEXT`, from VK_EXT_image_drm_format_modifier. */
    getImageDrmFormatModifierPropertiesEXT(image: N.VkImage | number, pProperties?: S.VkImageDrmFormatModifierPropertiesEXT | S.VkImageDrmFormatModifierPropertiesEXTInit): S.VkImageDrmFormatModifierPropertiesEXT;
    /** `vkCreateValidationCacheEXT`, from VK_EXT_validation_cache. */
    createValidationCacheEXT(pCreateInfo: S.VkValidationCacheCreateInfoEXT | S.VkValidationCacheCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkValidationCacheEXT;
    /** `vkDestroyValidationCacheEXT`, from VK_EXT_validation_cache. */
    destroyValidationCacheEXT(validationCache?: R.HandleValue<N.VkValidationCacheEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkMergeValidationCachesEXT`, from VK_EXT_validation_cache. */
    mergeValidationCachesEXT(dstCache: N.VkValidationCacheEXT | number, pSrcCaches: readonly (R.HandleValue<N.VkValidationCacheEXT>)[] | R.MemoryOf<"u64">): N.VkResult;
    /** `vkGetValidationCacheDataEXT`, from VK_EXT_validation_cache. */
    getValidationCacheDataEXT(validationCache: N.VkValidationCacheEXT | number): Uint8Array;
    /** `vkCreateAccelerationStructureNV`, from VK_NV_ray_tracing. */
    createAccelerationStructureNV(pCreateInfo: S.VkAccelerationStructureCreateInfoNV | S.VkAccelerationStructureCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkAccelerationStructureNV;
    /** `vkDestroyAccelerationStructureNV`, from VK_NV_ray_tracing. */
    destroyAccelerationStructureNV(accelerationStructure?: R.HandleValue<N.VkAccelerationStructureNV>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetAccelerationStructureMemoryRequirementsNV`, from VK_NV_ray_tracing. */
    getAccelerationStructureMemoryRequirementsNV(pInfo: S.VkAccelerationStructureMemoryRequirementsInfoNV | S.VkAccelerationStructureMemoryRequirementsInfoNVInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkBindAccelerationStructureMemoryNV`, from VK_NV_ray_tracing. */
    bindAccelerationStructureMemoryNV(pBindInfos: readonly (S.VkBindAccelerationStructureMemoryInfoNV | S.VkBindAccelerationStructureMemoryInfoNVInit)[] | R.StructBuffer<S.VkBindAccelerationStructureMemoryInfoNV> | S.VkBindAccelerationStructureMemoryInfoNV | S.VkBindAccelerationStructureMemoryInfoNVInit): N.VkResult;
    /** `vkCreateRayTracingPipelinesNV`, from VK_NV_ray_tracing. */
    createRayTracingPipelinesNV(pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkRayTracingPipelineCreateInfoNV | S.VkRayTracingPipelineCreateInfoNVInit)[] | R.StructBuffer<S.VkRayTracingPipelineCreateInfoNV> | S.VkRayTracingPipelineCreateInfoNV | S.VkRayTracingPipelineCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipeline[] & { readonly result: N.VkResult };
    /** `vkGetRayTracingShaderGroupHandlesNV`, from VK_NV_ray_tracing. The same as `vkGetRayTracingShaderGroupHandlesKHR`. */
    getRayTracingShaderGroupHandlesNV(pipeline: N.VkPipeline | number, firstGroup: number, groupCount: number, pData: R.Memory): N.VkResult;
    /** `vkGetAccelerationStructureHandleNV`, from VK_NV_ray_tracing. */
    getAccelerationStructureHandleNV(accelerationStructure: N.VkAccelerationStructureNV | number, pData: R.Memory): N.VkResult;
    /** `vkCompileDeferredNV`, from VK_NV_ray_tracing. */
    compileDeferredNV(pipeline: N.VkPipeline | number, shader: number): N.VkResult;
    /** `vkGetDescriptorSetLayoutSupportKHR`, from VK_KHR_maintenance3. The same as `vkGetDescriptorSetLayoutSupport`. */
    getDescriptorSetLayoutSupportKHR(pCreateInfo: S.VkDescriptorSetLayoutCreateInfo | S.VkDescriptorSetLayoutCreateInfoInit, pSupport?: S.VkDescriptorSetLayoutSupport | S.VkDescriptorSetLayoutSupportInit): S.VkDescriptorSetLayoutSupport;
    /** `vkGetMemoryHostPointerPropertiesEXT`, from VK_EXT_external_memory_host. */
    getMemoryHostPointerPropertiesEXT(handleType: N.VkExternalMemoryHandleTypeFlagBits, pHostPointer: R.PointerValue, pMemoryHostPointerProperties?: S.VkMemoryHostPointerPropertiesEXT | S.VkMemoryHostPointerPropertiesEXTInit): S.VkMemoryHostPointerPropertiesEXT;
    /** `vkGetCalibratedTimestampsEXT`, from VK_EXT_calibrated_timestamps. The same as `vkGetCalibratedTimestampsKHR`. */
    getCalibratedTimestampsEXT(pTimestampInfos: readonly (S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit)[] | R.StructBuffer<S.VkCalibratedTimestampInfoKHR> | S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit): { timestamps: bigint[]; maxDeviation: bigint };
    /** `vkGetSemaphoreCounterValueKHR`, from VK_KHR_timeline_semaphore. The same as `vkGetSemaphoreCounterValue`. */
    getSemaphoreCounterValueKHR(semaphore: N.VkSemaphore | number): bigint;
    /** `vkWaitSemaphoresKHR`, from VK_KHR_timeline_semaphore. The same as `vkWaitSemaphores`. */
    waitSemaphoresKHR(pWaitInfo: S.VkSemaphoreWaitInfo | S.VkSemaphoreWaitInfoInit, timeout: bigint | number): N.VkResult;
    /** `vkSignalSemaphoreKHR`, from VK_KHR_timeline_semaphore. The same as `vkSignalSemaphore`. */
    signalSemaphoreKHR(pSignalInfo: S.VkSemaphoreSignalInfo | S.VkSemaphoreSignalInfoInit): N.VkResult;
    /** `vkSetSwapchainPresentTimingQueueSizeEXT`, from VK_EXT_present_timing. */
    setSwapchainPresentTimingQueueSizeEXT(swapchain: N.VkSwapchainKHR | number, size: number): N.VkResult;
    /** `vkGetSwapchainTimingPropertiesEXT`, from VK_EXT_present_timing. */
    getSwapchainTimingPropertiesEXT(swapchain: N.VkSwapchainKHR | number, pSwapchainTimingProperties?: S.VkSwapchainTimingPropertiesEXT | S.VkSwapchainTimingPropertiesEXTInit): { result: N.VkResult; swapchainTimingProperties: S.VkSwapchainTimingPropertiesEXT; swapchainTimingPropertiesCounter: bigint };
    /** `vkGetSwapchainTimeDomainPropertiesEXT`, from VK_EXT_present_timing. */
    getSwapchainTimeDomainPropertiesEXT(swapchain: N.VkSwapchainKHR | number, pSwapchainTimeDomainProperties?: S.VkSwapchainTimeDomainPropertiesEXT | S.VkSwapchainTimeDomainPropertiesEXTInit): { result: N.VkResult; swapchainTimeDomainProperties: S.VkSwapchainTimeDomainPropertiesEXT; timeDomainsCounter: bigint };
    /** `vkGetPastPresentationTimingEXT`, from VK_EXT_present_timing. */
    getPastPresentationTimingEXT(pPastPresentationTimingInfo: S.VkPastPresentationTimingInfoEXT | S.VkPastPresentationTimingInfoEXTInit, pPastPresentationTimingProperties?: S.VkPastPresentationTimingPropertiesEXT | S.VkPastPresentationTimingPropertiesEXTInit): { result: N.VkResult; pastPresentationTimingProperties: S.VkPastPresentationTimingPropertiesEXT };
    /** `vkInitializePerformanceApiINTEL`, from VK_INTEL_performance_query. */
    initializePerformanceApiINTEL(pInitializeInfo: S.VkInitializePerformanceApiInfoINTEL | S.VkInitializePerformanceApiInfoINTELInit): N.VkResult;
    /** `vkUninitializePerformanceApiINTEL`, from VK_INTEL_performance_query. */
    uninitializePerformanceApiINTEL(): void;
    /** `vkAcquirePerformanceConfigurationINTEL`, from VK_INTEL_performance_query. */
    acquirePerformanceConfigurationINTEL(pAcquireInfo: S.VkPerformanceConfigurationAcquireInfoINTEL | S.VkPerformanceConfigurationAcquireInfoINTELInit): N.VkPerformanceConfigurationINTEL;
    /** `vkReleasePerformanceConfigurationINTEL`, from VK_INTEL_performance_query. */
    releasePerformanceConfigurationINTEL(configuration?: R.HandleValue<N.VkPerformanceConfigurationINTEL>): N.VkResult;
    /** `vkGetPerformanceParameterINTEL`, from VK_INTEL_performance_query. */
    getPerformanceParameterINTEL(parameter: N.VkPerformanceParameterTypeINTEL, pValue?: S.VkPerformanceValueINTEL | S.VkPerformanceValueINTELInit): S.VkPerformanceValueINTEL;
    /** `vkSetLocalDimmingAMD`, from VK_AMD_display_native_hdr. */
    setLocalDimmingAMD(swapChain: N.VkSwapchainKHR | number, localDimmingEnable: R.Bool32): void;
    /** `vkGetBufferDeviceAddressEXT`, from VK_EXT_buffer_device_address. The same as `vkGetBufferDeviceAddress`. */
    getBufferDeviceAddressEXT(pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint;
    /** `vkWaitForPresentKHR`, from VK_KHR_present_wait. */
    waitForPresentKHR(swapchain: N.VkSwapchainKHR | number, presentId: bigint | number, timeout: bigint | number): N.VkResult;
    /** `vkAcquireFullScreenExclusiveModeEXT`, from VK_EXT_full_screen_exclusive. */
    acquireFullScreenExclusiveModeEXT(swapchain: N.VkSwapchainKHR | number): N.VkResult;
    /** `vkReleaseFullScreenExclusiveModeEXT`, from VK_EXT_full_screen_exclusive. */
    releaseFullScreenExclusiveModeEXT(swapchain: N.VkSwapchainKHR | number): N.VkResult;
    /** `vkGetDeviceGroupSurfacePresentModes2EXT`, from VK_EXT_full_screen_exclusive. */
    getDeviceGroupSurfacePresentModes2EXT(pSurfaceInfo: S.VkPhysicalDeviceSurfaceInfo2KHR | S.VkPhysicalDeviceSurfaceInfo2KHRInit): N.VkDeviceGroupPresentModeFlagsKHR;
    /** `vkGetBufferDeviceAddressKHR`, from VK_KHR_buffer_device_address. The same as `vkGetBufferDeviceAddress`. */
    getBufferDeviceAddressKHR(pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint;
    /** `vkGetBufferOpaqueCaptureAddressKHR`, from VK_KHR_buffer_device_address. The same as `vkGetBufferOpaqueCaptureAddress`. */
    getBufferOpaqueCaptureAddressKHR(pInfo: S.VkBufferDeviceAddressInfo | S.VkBufferDeviceAddressInfoInit): bigint;
    /** `vkGetDeviceMemoryOpaqueCaptureAddressKHR`, from VK_KHR_buffer_device_address. The same as `vkGetDeviceMemoryOpaqueCaptureAddress`. */
    getDeviceMemoryOpaqueCaptureAddressKHR(pInfo: S.VkDeviceMemoryOpaqueCaptureAddressInfo | S.VkDeviceMemoryOpaqueCaptureAddressInfoInit): bigint;
    /** `vkResetQueryPoolEXT`, from VK_EXT_host_query_reset. The same as `vkResetQueryPool`. */
    resetQueryPoolEXT(queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number): void;
    /** `vkCreateDeferredOperationKHR`, from VK_KHR_deferred_host_operations. */
    createDeferredOperationKHR(allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDeferredOperationKHR;
    /** `vkDestroyDeferredOperationKHR`, from VK_KHR_deferred_host_operations. */
    destroyDeferredOperationKHR(operation?: R.HandleValue<N.VkDeferredOperationKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetDeferredOperationMaxConcurrencyKHR`, from VK_KHR_deferred_host_operations. */
    getDeferredOperationMaxConcurrencyKHR(operation: N.VkDeferredOperationKHR | number): number;
    /** `vkGetDeferredOperationResultKHR`, from VK_KHR_deferred_host_operations. */
    getDeferredOperationResultKHR(operation: N.VkDeferredOperationKHR | number): N.VkResult;
    /** `vkDeferredOperationJoinKHR`, from VK_KHR_deferred_host_operations. */
    deferredOperationJoinKHR(operation: N.VkDeferredOperationKHR | number): N.VkResult;
    /** `vkGetPipelineExecutablePropertiesKHR`, from VK_KHR_pipeline_executable_properties. */
    getPipelineExecutablePropertiesKHR(pPipelineInfo: S.VkPipelineInfoKHR | S.VkPipelineInfoKHRInit, pProperties?: (index: number) => S.VkPipelineExecutablePropertiesKHRInit): S.VkPipelineExecutablePropertiesKHR[];
    /** `vkGetPipelineExecutableStatisticsKHR`, from VK_KHR_pipeline_executable_properties. */
    getPipelineExecutableStatisticsKHR(pExecutableInfo: S.VkPipelineExecutableInfoKHR | S.VkPipelineExecutableInfoKHRInit, pStatistics?: (index: number) => S.VkPipelineExecutableStatisticKHRInit): S.VkPipelineExecutableStatisticKHR[];
    /** `vkGetPipelineExecutableInternalRepresentationsKHR`, from VK_KHR_pipeline_executable_properties. */
    getPipelineExecutableInternalRepresentationsKHR(pExecutableInfo: S.VkPipelineExecutableInfoKHR | S.VkPipelineExecutableInfoKHRInit, pInternalRepresentations?: (index: number) => S.VkPipelineExecutableInternalRepresentationKHRInit): S.VkPipelineExecutableInternalRepresentationKHR[];
    /** `vkCopyMemoryToImageEXT`, from VK_EXT_host_image_copy. The same as `vkCopyMemoryToImage`. */
    copyMemoryToImageEXT(pCopyMemoryToImageInfo: S.VkCopyMemoryToImageInfo | S.VkCopyMemoryToImageInfoInit): N.VkResult;
    /** `vkCopyImageToMemoryEXT`, from VK_EXT_host_image_copy. The same as `vkCopyImageToMemory`. */
    copyImageToMemoryEXT(pCopyImageToMemoryInfo: S.VkCopyImageToMemoryInfo | S.VkCopyImageToMemoryInfoInit): N.VkResult;
    /** `vkCopyImageToImageEXT`, from VK_EXT_host_image_copy. The same as `vkCopyImageToImage`. */
    copyImageToImageEXT(pCopyImageToImageInfo: S.VkCopyImageToImageInfo | S.VkCopyImageToImageInfoInit): N.VkResult;
    /** `vkTransitionImageLayoutEXT`, from VK_EXT_host_image_copy. The same as `vkTransitionImageLayout`. */
    transitionImageLayoutEXT(pTransitions: readonly (S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit)[] | R.StructBuffer<S.VkHostImageLayoutTransitionInfo> | S.VkHostImageLayoutTransitionInfo | S.VkHostImageLayoutTransitionInfoInit): N.VkResult;
    /** `vkGetImageSubresourceLayout2EXT`, from VK_EXT_host_image_copy or VK_EXT_image_compression_control. The same as `vkGetImageSubresourceLayout2`. */
    getImageSubresourceLayout2EXT(image: N.VkImage | number, pSubresource: S.VkImageSubresource2 | S.VkImageSubresource2Init, pLayout?: S.VkSubresourceLayout2 | S.VkSubresourceLayout2Init): S.VkSubresourceLayout2;
    /** `vkMapMemory2KHR`, from VK_KHR_map_memory2. The same as `vkMapMemory2`. */
    mapMemory2KHR(pMemoryMapInfo: S.VkMemoryMapInfo | S.VkMemoryMapInfoInit): Uint8Array;
    /** `vkUnmapMemory2KHR`, from VK_KHR_map_memory2. The same as `vkUnmapMemory2`. */
    unmapMemory2KHR(pMemoryUnmapInfo: S.VkMemoryUnmapInfo | S.VkMemoryUnmapInfoInit): N.VkResult;
    /** `vkReleaseSwapchainImagesEXT`, from VK_EXT_swapchain_maintenance1. The same as `vkReleaseSwapchainImagesKHR`. */
    releaseSwapchainImagesEXT(pReleaseInfo: S.VkReleaseSwapchainImagesInfoKHR | S.VkReleaseSwapchainImagesInfoKHRInit): N.VkResult;
    /** `vkGetGeneratedCommandsMemoryRequirementsNV`, from VK_NV_device_generated_commands. */
    getGeneratedCommandsMemoryRequirementsNV(pInfo: S.VkGeneratedCommandsMemoryRequirementsInfoNV | S.VkGeneratedCommandsMemoryRequirementsInfoNVInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkCreateIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands. */
    createIndirectCommandsLayoutNV(pCreateInfo: S.VkIndirectCommandsLayoutCreateInfoNV | S.VkIndirectCommandsLayoutCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkIndirectCommandsLayoutNV;
    /** `vkDestroyIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands. */
    destroyIndirectCommandsLayoutNV(indirectCommandsLayout?: R.HandleValue<N.VkIndirectCommandsLayoutNV>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreatePrivateDataSlotEXT`, from VK_EXT_private_data. The same as `vkCreatePrivateDataSlot`. */
    createPrivateDataSlotEXT(pCreateInfo: S.VkPrivateDataSlotCreateInfo | S.VkPrivateDataSlotCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPrivateDataSlot;
    /** `vkDestroyPrivateDataSlotEXT`, from VK_EXT_private_data. The same as `vkDestroyPrivateDataSlot`. */
    destroyPrivateDataSlotEXT(privateDataSlot?: R.HandleValue<N.VkPrivateDataSlot>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkSetPrivateDataEXT`, from VK_EXT_private_data. The same as `vkSetPrivateData`. */
    setPrivateDataEXT(objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number, data: bigint | number): N.VkResult;
    /** `vkGetPrivateDataEXT`, from VK_EXT_private_data. The same as `vkGetPrivateData`. */
    getPrivateDataEXT(objectType: N.VkObjectType, objectHandle: bigint | number, privateDataSlot: N.VkPrivateDataSlot | number): bigint;
    /** `vkGetEncodedVideoSessionParametersKHR`, from VK_KHR_video_encode_queue. */
    getEncodedVideoSessionParametersKHR(pVideoSessionParametersInfo: S.VkVideoEncodeSessionParametersGetInfoKHR | S.VkVideoEncodeSessionParametersGetInfoKHRInit, pFeedbackInfo?: S.VkVideoEncodeSessionParametersFeedbackInfoKHR | S.VkVideoEncodeSessionParametersFeedbackInfoKHRInit): { feedbackInfo: S.VkVideoEncodeSessionParametersFeedbackInfoKHR | null; data: Uint8Array };
    /** `vkCreateCudaModuleNV`, from VK_NV_cuda_kernel_launch. */
    createCudaModuleNV(pCreateInfo: S.VkCudaModuleCreateInfoNV | S.VkCudaModuleCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkCudaModuleNV;
    /** `vkGetCudaModuleCacheNV`, from VK_NV_cuda_kernel_launch. */
    getCudaModuleCacheNV(module: N.VkCudaModuleNV | number): Uint8Array;
    /** `vkCreateCudaFunctionNV`, from VK_NV_cuda_kernel_launch. */
    createCudaFunctionNV(pCreateInfo: S.VkCudaFunctionCreateInfoNV | S.VkCudaFunctionCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkCudaFunctionNV;
    /** `vkDestroyCudaModuleNV`, from VK_NV_cuda_kernel_launch. */
    destroyCudaModuleNV(module: N.VkCudaModuleNV | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkDestroyCudaFunctionNV`, from VK_NV_cuda_kernel_launch. */
    destroyCudaFunctionNV(func: N.VkCudaFunctionNV | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkExportMetalObjectsEXT`, from VK_EXT_metal_objects. */
    exportMetalObjectsEXT(pMetalObjectsInfo?: S.VkExportMetalObjectsInfoEXT | S.VkExportMetalObjectsInfoEXTInit): S.VkExportMetalObjectsInfoEXT;
    /** `vkGetDescriptorSetLayoutSizeEXT`, from VK_EXT_descriptor_buffer. */
    getDescriptorSetLayoutSizeEXT(layout: N.VkDescriptorSetLayout | number): bigint;
    /** `vkGetDescriptorSetLayoutBindingOffsetEXT`, from VK_EXT_descriptor_buffer. */
    getDescriptorSetLayoutBindingOffsetEXT(layout: N.VkDescriptorSetLayout | number, binding: number): bigint;
    /** `vkGetDescriptorEXT`, from VK_EXT_descriptor_buffer. */
    getDescriptorEXT(pDescriptorInfo: S.VkDescriptorGetInfoEXT | S.VkDescriptorGetInfoEXTInit, pDescriptor: R.Memory): void;
    /** `vkGetBufferOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
    getBufferOpaqueCaptureDescriptorDataEXT(pInfo: S.VkBufferCaptureDescriptorDataInfoEXT | S.VkBufferCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult;
    /** `vkGetImageOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
    getImageOpaqueCaptureDescriptorDataEXT(pInfo: S.VkImageCaptureDescriptorDataInfoEXT | S.VkImageCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult;
    /** `vkGetImageViewOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
    getImageViewOpaqueCaptureDescriptorDataEXT(pInfo: S.VkImageViewCaptureDescriptorDataInfoEXT | S.VkImageViewCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult;
    /** `vkGetSamplerOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
    getSamplerOpaqueCaptureDescriptorDataEXT(pInfo: S.VkSamplerCaptureDescriptorDataInfoEXT | S.VkSamplerCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult;
    /** `vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT`, from VK_EXT_descriptor_buffer. */
    getAccelerationStructureOpaqueCaptureDescriptorDataEXT(pInfo: S.VkAccelerationStructureCaptureDescriptorDataInfoEXT | S.VkAccelerationStructureCaptureDescriptorDataInfoEXTInit, pData: R.Memory): N.VkResult;
    /** `vkGetDeviceFaultInfoEXT`, from VK_EXT_device_fault. */
    getDeviceFaultInfoEXT(pFaultCounts?: S.VkDeviceFaultCountsEXT | S.VkDeviceFaultCountsEXTInit, pFaultInfo?: S.VkDeviceFaultInfoEXT | S.VkDeviceFaultInfoEXTInit): { result: N.VkResult; faultCounts: S.VkDeviceFaultCountsEXT; faultInfo: S.VkDeviceFaultInfoEXT | null };
    /** `vkGetMemoryZirconHandleFUCHSIA`, from VK_FUCHSIA_external_memory. */
    getMemoryZirconHandleFUCHSIA(pGetZirconHandleInfo: S.VkMemoryGetZirconHandleInfoFUCHSIA | S.VkMemoryGetZirconHandleInfoFUCHSIAInit): number;
    /** `vkGetMemoryZirconHandlePropertiesFUCHSIA`, from VK_FUCHSIA_external_memory. */
    getMemoryZirconHandlePropertiesFUCHSIA(handleType: N.VkExternalMemoryHandleTypeFlagBits, zirconHandle: number, pMemoryZirconHandleProperties?: S.VkMemoryZirconHandlePropertiesFUCHSIA | S.VkMemoryZirconHandlePropertiesFUCHSIAInit): S.VkMemoryZirconHandlePropertiesFUCHSIA;
    /** `vkImportSemaphoreZirconHandleFUCHSIA`, from VK_FUCHSIA_external_semaphore. */
    importSemaphoreZirconHandleFUCHSIA(pImportSemaphoreZirconHandleInfo: S.VkImportSemaphoreZirconHandleInfoFUCHSIA | S.VkImportSemaphoreZirconHandleInfoFUCHSIAInit): N.VkResult;
    /** `vkGetSemaphoreZirconHandleFUCHSIA`, from VK_FUCHSIA_external_semaphore. */
    getSemaphoreZirconHandleFUCHSIA(pGetZirconHandleInfo: S.VkSemaphoreGetZirconHandleInfoFUCHSIA | S.VkSemaphoreGetZirconHandleInfoFUCHSIAInit): number;
    /** `vkCreateBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection. */
    createBufferCollectionFUCHSIA(pCreateInfo: S.VkBufferCollectionCreateInfoFUCHSIA | S.VkBufferCollectionCreateInfoFUCHSIAInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkBufferCollectionFUCHSIA;
    /** `vkSetBufferCollectionImageConstraintsFUCHSIA`, from VK_FUCHSIA_buffer_collection. */
    setBufferCollectionImageConstraintsFUCHSIA(collection: N.VkBufferCollectionFUCHSIA | number, pImageConstraintsInfo: S.VkImageConstraintsInfoFUCHSIA | S.VkImageConstraintsInfoFUCHSIAInit): N.VkResult;
    /** `vkSetBufferCollectionBufferConstraintsFUCHSIA`, from VK_FUCHSIA_buffer_collection. */
    setBufferCollectionBufferConstraintsFUCHSIA(collection: N.VkBufferCollectionFUCHSIA | number, pBufferConstraintsInfo: S.VkBufferConstraintsInfoFUCHSIA | S.VkBufferConstraintsInfoFUCHSIAInit): N.VkResult;
    /** `vkDestroyBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection. */
    destroyBufferCollectionFUCHSIA(collection: N.VkBufferCollectionFUCHSIA | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetBufferCollectionPropertiesFUCHSIA`, from VK_FUCHSIA_buffer_collection. */
    getBufferCollectionPropertiesFUCHSIA(collection: N.VkBufferCollectionFUCHSIA | number, pProperties?: S.VkBufferCollectionPropertiesFUCHSIA | S.VkBufferCollectionPropertiesFUCHSIAInit): S.VkBufferCollectionPropertiesFUCHSIA;
    /** `vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI`, from VK_HUAWEI_subpass_shading. */
    getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI(renderpass: N.VkRenderPass | number, pMaxWorkgroupSize?: S.VkExtent2D | S.VkExtent2DInit): S.VkExtent2D;
    /** `vkGetMemoryRemoteAddressNV`, from VK_NV_external_memory_rdma. */
    getMemoryRemoteAddressNV(pMemoryGetRemoteAddressInfo: S.VkMemoryGetRemoteAddressInfoNV | S.VkMemoryGetRemoteAddressInfoNVInit): R.Pointer;
    /** `vkGetPipelinePropertiesEXT`, from VK_EXT_pipeline_properties. */
    getPipelinePropertiesEXT(pPipelineInfo: S.VkPipelineInfoKHR | S.VkPipelineInfoKHRInit, pPipelineProperties: R.Memory): N.VkResult;
    /** `vkCreateMicromapEXT`, from VK_EXT_opacity_micromap. */
    createMicromapEXT(pCreateInfo: S.VkMicromapCreateInfoEXT | S.VkMicromapCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkMicromapEXT;
    /** `vkDestroyMicromapEXT`, from VK_EXT_opacity_micromap. */
    destroyMicromapEXT(micromap?: R.HandleValue<N.VkMicromapEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkBuildMicromapsEXT`, from VK_EXT_opacity_micromap. */
    buildMicromapsEXT(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfos: readonly (S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit)[] | R.StructBuffer<S.VkMicromapBuildInfoEXT> | S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit): N.VkResult;
    /** `vkCopyMicromapEXT`, from VK_EXT_opacity_micromap. */
    copyMicromapEXT(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMicromapInfoEXT | S.VkCopyMicromapInfoEXTInit): N.VkResult;
    /** `vkCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap. */
    copyMicromapToMemoryEXT(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMicromapToMemoryInfoEXT | S.VkCopyMicromapToMemoryInfoEXTInit): N.VkResult;
    /** `vkCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap. */
    copyMemoryToMicromapEXT(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pInfo: S.VkCopyMemoryToMicromapInfoEXT | S.VkCopyMemoryToMicromapInfoEXTInit): N.VkResult;
    /** `vkWriteMicromapsPropertiesEXT`, from VK_EXT_opacity_micromap. */
    writeMicromapsPropertiesEXT(pMicromaps: readonly (R.HandleValue<N.VkMicromapEXT>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, pData: R.Memory, stride: bigint | number): N.VkResult;
    /** `vkGetDeviceMicromapCompatibilityEXT`, from VK_EXT_opacity_micromap. */
    getDeviceMicromapCompatibilityEXT(pVersionInfo: S.VkMicromapVersionInfoEXT | S.VkMicromapVersionInfoEXTInit): N.VkAccelerationStructureCompatibilityKHR;
    /** `vkGetMicromapBuildSizesEXT`, from VK_EXT_opacity_micromap. */
    getMicromapBuildSizesEXT(buildType: N.VkAccelerationStructureBuildTypeKHR, pBuildInfo: S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit, pSizeInfo?: S.VkMicromapBuildSizesInfoEXT | S.VkMicromapBuildSizesInfoEXTInit): S.VkMicromapBuildSizesInfoEXT;
    /** `vkSetDeviceMemoryPriorityEXT`, from VK_EXT_pageable_device_local_memory. */
    setDeviceMemoryPriorityEXT(memory: N.VkDeviceMemory | number, priority: number): void;
    /** `vkGetDeviceBufferMemoryRequirementsKHR`, from VK_KHR_maintenance4. The same as `vkGetDeviceBufferMemoryRequirements`. */
    getDeviceBufferMemoryRequirementsKHR(pInfo: S.VkDeviceBufferMemoryRequirements | S.VkDeviceBufferMemoryRequirementsInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetDeviceImageMemoryRequirementsKHR`, from VK_KHR_maintenance4. The same as `vkGetDeviceImageMemoryRequirements`. */
    getDeviceImageMemoryRequirementsKHR(pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetDeviceImageSparseMemoryRequirementsKHR`, from VK_KHR_maintenance4. The same as `vkGetDeviceImageSparseMemoryRequirements`. */
    getDeviceImageSparseMemoryRequirementsKHR(pInfo: S.VkDeviceImageMemoryRequirements | S.VkDeviceImageMemoryRequirementsInit, pSparseMemoryRequirements?: (index: number) => S.VkSparseImageMemoryRequirements2Init): S.VkSparseImageMemoryRequirements2[];
    /** `vkGetDescriptorSetLayoutHostMappingInfoVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
    getDescriptorSetLayoutHostMappingInfoVALVE(pBindingReference: S.VkDescriptorSetBindingReferenceVALVE | S.VkDescriptorSetBindingReferenceVALVEInit, pHostMapping?: S.VkDescriptorSetLayoutHostMappingInfoVALVE | S.VkDescriptorSetLayoutHostMappingInfoVALVEInit): S.VkDescriptorSetLayoutHostMappingInfoVALVE;
    /** `vkGetDescriptorSetHostMappingVALVE`, from VK_VALVE_descriptor_set_host_mapping. */
    getDescriptorSetHostMappingVALVE(descriptorSet: N.VkDescriptorSet | number): R.Pointer;
    /** `vkGetPipelineIndirectMemoryRequirementsNV`, from VK_NV_device_generated_commands_compute. */
    getPipelineIndirectMemoryRequirementsNV(pCreateInfo: S.VkComputePipelineCreateInfo | S.VkComputePipelineCreateInfoInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetPipelineIndirectDeviceAddressNV`, from VK_NV_device_generated_commands_compute. */
    getPipelineIndirectDeviceAddressNV(pInfo: S.VkPipelineIndirectDeviceAddressInfoNV | S.VkPipelineIndirectDeviceAddressInfoNVInit): bigint;
    /** `vkGetNativeBufferPropertiesOHOS`, from VK_OHOS_external_memory. */
    getNativeBufferPropertiesOHOS(buffer: R.PointerValue, pProperties?: S.VkNativeBufferPropertiesOHOS | S.VkNativeBufferPropertiesOHOSInit): S.VkNativeBufferPropertiesOHOS;
    /** `vkGetMemoryNativeBufferOHOS`, from VK_OHOS_external_memory. */
    getMemoryNativeBufferOHOS(pInfo: S.VkMemoryGetNativeBufferInfoOHOS | S.VkMemoryGetNativeBufferInfoOHOSInit): R.Pointer;
    /** `vkCreateTensorARM`, from VK_ARM_tensors. */
    createTensorARM(pCreateInfo: S.VkTensorCreateInfoARM | S.VkTensorCreateInfoARMInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkTensorARM;
    /** `vkDestroyTensorARM`, from VK_ARM_tensors. */
    destroyTensorARM(tensor?: R.HandleValue<N.VkTensorARM>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateTensorViewARM`, from VK_ARM_tensors. */
    createTensorViewARM(pCreateInfo: S.VkTensorViewCreateInfoARM | S.VkTensorViewCreateInfoARMInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkTensorViewARM;
    /** `vkDestroyTensorViewARM`, from VK_ARM_tensors. */
    destroyTensorViewARM(tensorView?: R.HandleValue<N.VkTensorViewARM>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetTensorMemoryRequirementsARM`, from VK_ARM_tensors. */
    getTensorMemoryRequirementsARM(pInfo: S.VkTensorMemoryRequirementsInfoARM | S.VkTensorMemoryRequirementsInfoARMInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkBindTensorMemoryARM`, from VK_ARM_tensors. */
    bindTensorMemoryARM(pBindInfos: readonly (S.VkBindTensorMemoryInfoARM | S.VkBindTensorMemoryInfoARMInit)[] | R.StructBuffer<S.VkBindTensorMemoryInfoARM> | S.VkBindTensorMemoryInfoARM | S.VkBindTensorMemoryInfoARMInit): N.VkResult;
    /** `vkGetDeviceTensorMemoryRequirementsARM`, from VK_ARM_tensors. */
    getDeviceTensorMemoryRequirementsARM(pInfo: S.VkDeviceTensorMemoryRequirementsARM | S.VkDeviceTensorMemoryRequirementsARMInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkGetTensorOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors. */
    getTensorOpaqueCaptureDescriptorDataARM(pInfo: S.VkTensorCaptureDescriptorDataInfoARM | S.VkTensorCaptureDescriptorDataInfoARMInit, pData: R.Memory): N.VkResult;
    /** `vkGetTensorViewOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors. */
    getTensorViewOpaqueCaptureDescriptorDataARM(pInfo: S.VkTensorViewCaptureDescriptorDataInfoARM | S.VkTensorViewCaptureDescriptorDataInfoARMInit, pData: R.Memory): N.VkResult;
    /** `vkGetShaderModuleIdentifierEXT`, from VK_EXT_shader_module_identifier. */
    getShaderModuleIdentifierEXT(shaderModule: N.VkShaderModule | number, pIdentifier?: S.VkShaderModuleIdentifierEXT | S.VkShaderModuleIdentifierEXTInit): S.VkShaderModuleIdentifierEXT;
    /** `vkGetShaderModuleCreateInfoIdentifierEXT`, from VK_EXT_shader_module_identifier. */
    getShaderModuleCreateInfoIdentifierEXT(pCreateInfo: S.VkShaderModuleCreateInfo | S.VkShaderModuleCreateInfoInit, pIdentifier?: S.VkShaderModuleIdentifierEXT | S.VkShaderModuleIdentifierEXTInit): S.VkShaderModuleIdentifierEXT;
    /** `vkCreateOpticalFlowSessionNV`, from VK_NV_optical_flow. */
    createOpticalFlowSessionNV(pCreateInfo: S.VkOpticalFlowSessionCreateInfoNV | S.VkOpticalFlowSessionCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkOpticalFlowSessionNV;
    /** `vkDestroyOpticalFlowSessionNV`, from VK_NV_optical_flow. */
    destroyOpticalFlowSessionNV(session: N.VkOpticalFlowSessionNV | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkBindOpticalFlowSessionImageNV`, from VK_NV_optical_flow. */
    bindOpticalFlowSessionImageNV(session: N.VkOpticalFlowSessionNV | number, bindingPoint: N.VkOpticalFlowSessionBindingPointNV, view: R.HandleValue<N.VkImageView>, layout: N.VkImageLayout): N.VkResult;
    /** `vkGetRenderingAreaGranularityKHR`, from VK_KHR_maintenance5. The same as `vkGetRenderingAreaGranularity`. */
    getRenderingAreaGranularityKHR(pRenderingAreaInfo: S.VkRenderingAreaInfo | S.VkRenderingAreaInfoInit, pGranularity?: S.VkExtent2D | S.VkExtent2DInit): S.VkExtent2D;
    /** `vkGetDeviceImageSubresourceLayoutKHR`, from VK_KHR_maintenance5. The same as `vkGetDeviceImageSubresourceLayout`. */
    getDeviceImageSubresourceLayoutKHR(pInfo: S.VkDeviceImageSubresourceInfo | S.VkDeviceImageSubresourceInfoInit, pLayout?: S.VkSubresourceLayout2 | S.VkSubresourceLayout2Init): S.VkSubresourceLayout2;
    /** `vkGetImageSubresourceLayout2KHR`, from VK_KHR_maintenance5. The same as `vkGetImageSubresourceLayout2`. */
    getImageSubresourceLayout2KHR(image: N.VkImage | number, pSubresource: S.VkImageSubresource2 | S.VkImageSubresource2Init, pLayout?: S.VkSubresourceLayout2 | S.VkSubresourceLayout2Init): S.VkSubresourceLayout2;
    /** `vkAntiLagUpdateAMD`, from VK_AMD_anti_lag. */
    antiLagUpdateAMD(pData: S.VkAntiLagDataAMD | S.VkAntiLagDataAMDInit): void;
    /** `vkWaitForPresent2KHR`, from VK_KHR_present_wait2. */
    waitForPresent2KHR(swapchain: N.VkSwapchainKHR | number, pPresentWait2Info: S.VkPresentWait2InfoKHR | S.VkPresentWait2InfoKHRInit): N.VkResult;
    /** `vkCreateShadersEXT`, from VK_EXT_shader_object. */
    createShadersEXT(pCreateInfos: readonly (S.VkShaderCreateInfoEXT | S.VkShaderCreateInfoEXTInit)[] | R.StructBuffer<S.VkShaderCreateInfoEXT> | S.VkShaderCreateInfoEXT | S.VkShaderCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkShaderEXT[] & { readonly result: N.VkResult };
    /** `vkDestroyShaderEXT`, from VK_EXT_shader_object. */
    destroyShaderEXT(shader?: R.HandleValue<N.VkShaderEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetShaderBinaryDataEXT`, from VK_EXT_shader_object. */
    getShaderBinaryDataEXT(shader: N.VkShaderEXT | number): Uint8Array;
    /** `vkCreatePipelineBinariesKHR`, from VK_KHR_pipeline_binary. */
    createPipelineBinariesKHR(pCreateInfo: S.VkPipelineBinaryCreateInfoKHR | S.VkPipelineBinaryCreateInfoKHRInit, pBinaries?: S.VkPipelineBinaryHandlesInfoKHR | S.VkPipelineBinaryHandlesInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): { result: N.VkResult; binaries: S.VkPipelineBinaryHandlesInfoKHR };
    /** `vkDestroyPipelineBinaryKHR`, from VK_KHR_pipeline_binary. */
    destroyPipelineBinaryKHR(pipelineBinary?: R.HandleValue<N.VkPipelineBinaryKHR>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetPipelineKeyKHR`, from VK_KHR_pipeline_binary. */
    getPipelineKeyKHR(pPipelineCreateInfo?: S.VkPipelineCreateInfoKHR | S.VkPipelineCreateInfoKHRInit | null, pPipelineKey?: S.VkPipelineBinaryKeyKHR | S.VkPipelineBinaryKeyKHRInit): S.VkPipelineBinaryKeyKHR;
    /** `vkGetPipelineBinaryDataKHR`, from VK_KHR_pipeline_binary. */
    getPipelineBinaryDataKHR(pInfo: S.VkPipelineBinaryDataInfoKHR | S.VkPipelineBinaryDataInfoKHRInit, pPipelineBinaryKey?: S.VkPipelineBinaryKeyKHR | S.VkPipelineBinaryKeyKHRInit): { pipelineBinaryKey: S.VkPipelineBinaryKeyKHR; pipelineBinaryData: Uint8Array };
    /** `vkReleaseCapturedPipelineDataKHR`, from VK_KHR_pipeline_binary. */
    releaseCapturedPipelineDataKHR(pInfo: S.VkReleaseCapturedPipelineDataInfoKHR | S.VkReleaseCapturedPipelineDataInfoKHRInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkResult;
    /** `vkGetFramebufferTilePropertiesQCOM`, from VK_QCOM_tile_properties. */
    getFramebufferTilePropertiesQCOM(framebuffer: N.VkFramebuffer | number, pProperties?: (index: number) => S.VkTilePropertiesQCOMInit): S.VkTilePropertiesQCOM[];
    /** `vkGetDynamicRenderingTilePropertiesQCOM`, from VK_QCOM_tile_properties. */
    getDynamicRenderingTilePropertiesQCOM(pRenderingInfo: S.VkRenderingInfo | S.VkRenderingInfoInit, pProperties?: S.VkTilePropertiesQCOM | S.VkTilePropertiesQCOMInit): S.VkTilePropertiesQCOM;
    /** `vkReleaseSwapchainImagesKHR`, from VK_KHR_swapchain_maintenance1. */
    releaseSwapchainImagesKHR(pReleaseInfo: S.VkReleaseSwapchainImagesInfoKHR | S.VkReleaseSwapchainImagesInfoKHRInit): N.VkResult;
    /** `vkConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector. */
    convertCooperativeVectorMatrixNV(pInfo: S.VkConvertCooperativeVectorMatrixInfoNV | S.VkConvertCooperativeVectorMatrixInfoNVInit): N.VkResult;
    /** `vkSetLatencySleepModeNV`, from VK_NV_low_latency2. */
    setLatencySleepModeNV(swapchain: N.VkSwapchainKHR | number, pSleepModeInfo: S.VkLatencySleepModeInfoNV | S.VkLatencySleepModeInfoNVInit): N.VkResult;
    /** `vkLatencySleepNV`, from VK_NV_low_latency2. */
    latencySleepNV(swapchain: N.VkSwapchainKHR | number, pSleepInfo: S.VkLatencySleepInfoNV | S.VkLatencySleepInfoNVInit): N.VkResult;
    /** `vkSetLatencyMarkerNV`, from VK_NV_low_latency2. */
    setLatencyMarkerNV(swapchain: N.VkSwapchainKHR | number, pLatencyMarkerInfo: S.VkSetLatencyMarkerInfoNV | S.VkSetLatencyMarkerInfoNVInit): void;
    /** `vkGetLatencyTimingsNV`, from VK_NV_low_latency2. */
    getLatencyTimingsNV(swapchain: N.VkSwapchainKHR | number, pLatencyMarkerInfo?: S.VkGetLatencyMarkerInfoNV | S.VkGetLatencyMarkerInfoNVInit): S.VkGetLatencyMarkerInfoNV;
    /** `vkCreateDataGraphPipelinesARM`, from VK_ARM_data_graph. */
    createDataGraphPipelinesARM(deferredOperation: R.HandleValue<N.VkDeferredOperationKHR>, pipelineCache: R.HandleValue<N.VkPipelineCache>, pCreateInfos: readonly (S.VkDataGraphPipelineCreateInfoARM | S.VkDataGraphPipelineCreateInfoARMInit)[] | R.StructBuffer<S.VkDataGraphPipelineCreateInfoARM> | S.VkDataGraphPipelineCreateInfoARM | S.VkDataGraphPipelineCreateInfoARMInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkPipeline[] & { readonly result: N.VkResult };
    /** `vkCreateDataGraphPipelineSessionARM`, from VK_ARM_data_graph. */
    createDataGraphPipelineSessionARM(pCreateInfo: S.VkDataGraphPipelineSessionCreateInfoARM | S.VkDataGraphPipelineSessionCreateInfoARMInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkDataGraphPipelineSessionARM;
    /** `vkGetDataGraphPipelineSessionBindPointRequirementsARM`, from VK_ARM_data_graph. */
    getDataGraphPipelineSessionBindPointRequirementsARM(pInfo: S.VkDataGraphPipelineSessionBindPointRequirementsInfoARM | S.VkDataGraphPipelineSessionBindPointRequirementsInfoARMInit, pBindPointRequirements?: (index: number) => S.VkDataGraphPipelineSessionBindPointRequirementARMInit): S.VkDataGraphPipelineSessionBindPointRequirementARM[];
    /** `vkGetDataGraphPipelineSessionMemoryRequirementsARM`, from VK_ARM_data_graph. */
    getDataGraphPipelineSessionMemoryRequirementsARM(pInfo: S.VkDataGraphPipelineSessionMemoryRequirementsInfoARM | S.VkDataGraphPipelineSessionMemoryRequirementsInfoARMInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkBindDataGraphPipelineSessionMemoryARM`, from VK_ARM_data_graph. */
    bindDataGraphPipelineSessionMemoryARM(pBindInfos: readonly (S.VkBindDataGraphPipelineSessionMemoryInfoARM | S.VkBindDataGraphPipelineSessionMemoryInfoARMInit)[] | R.StructBuffer<S.VkBindDataGraphPipelineSessionMemoryInfoARM> | S.VkBindDataGraphPipelineSessionMemoryInfoARM | S.VkBindDataGraphPipelineSessionMemoryInfoARMInit): N.VkResult;
    /** `vkDestroyDataGraphPipelineSessionARM`, from VK_ARM_data_graph. */
    destroyDataGraphPipelineSessionARM(session: N.VkDataGraphPipelineSessionARM | number, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetDataGraphPipelineAvailablePropertiesARM`, from VK_ARM_data_graph. */
    getDataGraphPipelineAvailablePropertiesARM(pPipelineInfo: S.VkDataGraphPipelineInfoARM | S.VkDataGraphPipelineInfoARMInit): N.VkDataGraphPipelinePropertyARM[];
    /** `vkGetDataGraphPipelinePropertiesARM`, from VK_ARM_data_graph. */
    getDataGraphPipelinePropertiesARM(pPipelineInfo: S.VkDataGraphPipelineInfoARM | S.VkDataGraphPipelineInfoARMInit, pProperties: R.StructBuffer<S.VkDataGraphPipelinePropertyQueryResultARM> | S.VkDataGraphPipelinePropertyQueryResultARM): N.VkResult;
    /** `vkGetScreenBufferPropertiesQNX`, from VK_QNX_external_memory_screen_buffer. */
    getScreenBufferPropertiesQNX(buffer: R.PointerValue, pProperties?: S.VkScreenBufferPropertiesQNX | S.VkScreenBufferPropertiesQNXInit): S.VkScreenBufferPropertiesQNX;
    /** `vkGetCalibratedTimestampsKHR`, from VK_KHR_calibrated_timestamps. */
    getCalibratedTimestampsKHR(pTimestampInfos: readonly (S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit)[] | R.StructBuffer<S.VkCalibratedTimestampInfoKHR> | S.VkCalibratedTimestampInfoKHR | S.VkCalibratedTimestampInfoKHRInit): { timestamps: bigint[]; maxDeviation: bigint };
    /** `vkCreateExternalComputeQueueNV`, from VK_NV_external_compute_queue. */
    createExternalComputeQueueNV(pCreateInfo: S.VkExternalComputeQueueCreateInfoNV | S.VkExternalComputeQueueCreateInfoNVInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): R.VkExternalComputeQueueNV;
    /** `vkDestroyExternalComputeQueueNV`, from VK_NV_external_compute_queue. */
    destroyExternalComputeQueueNV(externalQueue: R.VkExternalComputeQueueNV, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkGetClusterAccelerationStructureBuildSizesNV`, from VK_NV_cluster_acceleration_structure. */
    getClusterAccelerationStructureBuildSizesNV(pInfo: S.VkClusterAccelerationStructureInputInfoNV | S.VkClusterAccelerationStructureInputInfoNVInit, pSizeInfo?: S.VkAccelerationStructureBuildSizesInfoKHR | S.VkAccelerationStructureBuildSizesInfoKHRInit): S.VkAccelerationStructureBuildSizesInfoKHR;
    /** `vkGetPartitionedAccelerationStructuresBuildSizesNV`, from VK_NV_partitioned_acceleration_structure. */
    getPartitionedAccelerationStructuresBuildSizesNV(pInfo: S.VkPartitionedAccelerationStructureInstancesInputNV | S.VkPartitionedAccelerationStructureInstancesInputNVInit, pSizeInfo?: S.VkAccelerationStructureBuildSizesInfoKHR | S.VkAccelerationStructureBuildSizesInfoKHRInit): S.VkAccelerationStructureBuildSizesInfoKHR;
    /** `vkGetGeneratedCommandsMemoryRequirementsEXT`, from VK_EXT_device_generated_commands. */
    getGeneratedCommandsMemoryRequirementsEXT(pInfo: S.VkGeneratedCommandsMemoryRequirementsInfoEXT | S.VkGeneratedCommandsMemoryRequirementsInfoEXTInit, pMemoryRequirements?: S.VkMemoryRequirements2 | S.VkMemoryRequirements2Init): S.VkMemoryRequirements2;
    /** `vkCreateIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands. */
    createIndirectCommandsLayoutEXT(pCreateInfo: S.VkIndirectCommandsLayoutCreateInfoEXT | S.VkIndirectCommandsLayoutCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkIndirectCommandsLayoutEXT;
    /** `vkDestroyIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands. */
    destroyIndirectCommandsLayoutEXT(indirectCommandsLayout?: R.HandleValue<N.VkIndirectCommandsLayoutEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkCreateIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands. */
    createIndirectExecutionSetEXT(pCreateInfo: S.VkIndirectExecutionSetCreateInfoEXT | S.VkIndirectExecutionSetCreateInfoEXTInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): N.VkIndirectExecutionSetEXT;
    /** `vkDestroyIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands. */
    destroyIndirectExecutionSetEXT(indirectExecutionSet?: R.HandleValue<N.VkIndirectExecutionSetEXT>, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): void;
    /** `vkUpdateIndirectExecutionSetPipelineEXT`, from VK_EXT_device_generated_commands. */
    updateIndirectExecutionSetPipelineEXT(indirectExecutionSet: N.VkIndirectExecutionSetEXT | number, pExecutionSetWrites: readonly (S.VkWriteIndirectExecutionSetPipelineEXT | S.VkWriteIndirectExecutionSetPipelineEXTInit)[] | R.StructBuffer<S.VkWriteIndirectExecutionSetPipelineEXT> | S.VkWriteIndirectExecutionSetPipelineEXT | S.VkWriteIndirectExecutionSetPipelineEXTInit): void;
    /** `vkUpdateIndirectExecutionSetShaderEXT`, from VK_EXT_device_generated_commands. */
    updateIndirectExecutionSetShaderEXT(indirectExecutionSet: N.VkIndirectExecutionSetEXT | number, pExecutionSetWrites: readonly (S.VkWriteIndirectExecutionSetShaderEXT | S.VkWriteIndirectExecutionSetShaderEXTInit)[] | R.StructBuffer<S.VkWriteIndirectExecutionSetShaderEXT> | S.VkWriteIndirectExecutionSetShaderEXT | S.VkWriteIndirectExecutionSetShaderEXTInit): void;
    /** `vkGetMemoryMetalHandleEXT`, from VK_EXT_external_memory_metal. */
    getMemoryMetalHandleEXT(pGetMetalHandleInfo: S.VkMemoryGetMetalHandleInfoEXT | S.VkMemoryGetMetalHandleInfoEXTInit): R.Pointer;
    /** `vkGetMemoryMetalHandlePropertiesEXT`, from VK_EXT_external_memory_metal. */
    getMemoryMetalHandlePropertiesEXT(handleType: N.VkExternalMemoryHandleTypeFlagBits, pHandle: R.PointerValue, pMemoryMetalHandleProperties?: S.VkMemoryMetalHandlePropertiesEXT | S.VkMemoryMetalHandlePropertiesEXTInit): S.VkMemoryMetalHandlePropertiesEXT;
  }
  interface VkQueue {
    /** `vkQueueSubmit`, from Vulkan 1.0. */
    queueSubmit(pSubmits?: readonly (S.VkSubmitInfo | S.VkSubmitInfoInit)[] | R.StructBuffer<S.VkSubmitInfo> | S.VkSubmitInfo | S.VkSubmitInfoInit | null, fence?: R.HandleValue<N.VkFence>): N.VkResult;
    /** `vkQueueWaitIdle`, from Vulkan 1.0. */
    queueWaitIdle(): N.VkResult;
    /** `vkQueueBindSparse`, from Vulkan 1.0. */
    queueBindSparse(pBindInfo?: readonly (S.VkBindSparseInfo | S.VkBindSparseInfoInit)[] | R.StructBuffer<S.VkBindSparseInfo> | S.VkBindSparseInfo | S.VkBindSparseInfoInit | null, fence?: R.HandleValue<N.VkFence>): N.VkResult;
    /** `vkQueueSubmit2`, from Vulkan 1.3. */
    queueSubmit2(pSubmits?: readonly (S.VkSubmitInfo2 | S.VkSubmitInfo2Init)[] | R.StructBuffer<S.VkSubmitInfo2> | S.VkSubmitInfo2 | S.VkSubmitInfo2Init | null, fence?: R.HandleValue<N.VkFence>): N.VkResult;
    /** `vkQueuePresentKHR`, from VK_KHR_swapchain. */
    queuePresentKHR(pPresentInfo: S.VkPresentInfoKHR | S.VkPresentInfoKHRInit): N.VkResult;
    /** `vkQueueBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
    queueBeginDebugUtilsLabelEXT(pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void;
    /** `vkQueueEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
    queueEndDebugUtilsLabelEXT(): void;
    /** `vkQueueInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
    queueInsertDebugUtilsLabelEXT(pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void;
    /** `vkGetQueueCheckpointDataNV`, from VK_NV_device_diagnostic_checkpoints. */
    getQueueCheckpointDataNV(pCheckpointData?: (index: number) => S.VkCheckpointDataNVInit): S.VkCheckpointDataNV[];
    /** `vkGetQueueCheckpointData2NV`, from VK_NV_device_diagnostic_checkpoints. */
    getQueueCheckpointData2NV(pCheckpointData?: (index: number) => S.VkCheckpointData2NVInit): S.VkCheckpointData2NV[];
    /** `vkQueueSetPerformanceConfigurationINTEL`, from VK_INTEL_performance_query. */
    queueSetPerformanceConfigurationINTEL(configuration: N.VkPerformanceConfigurationINTEL | number): N.VkResult;
    /** `vkQueueSubmit2KHR`, from VK_KHR_synchronization2. The same as `vkQueueSubmit2`. */
    queueSubmit2KHR(pSubmits?: readonly (S.VkSubmitInfo2 | S.VkSubmitInfo2Init)[] | R.StructBuffer<S.VkSubmitInfo2> | S.VkSubmitInfo2 | S.VkSubmitInfo2Init | null, fence?: R.HandleValue<N.VkFence>): N.VkResult;
    /** `vkQueueNotifyOutOfBandNV`, from VK_NV_low_latency2. */
    queueNotifyOutOfBandNV(pQueueTypeInfo: S.VkOutOfBandQueueTypeInfoNV | S.VkOutOfBandQueueTypeInfoNVInit): void;
  }
  interface VkCommandBuffer {
    /** `vkBeginCommandBuffer`, from Vulkan 1.0. */
    beginCommandBuffer(pBeginInfo: S.VkCommandBufferBeginInfo | S.VkCommandBufferBeginInfoInit): N.VkResult;
    /** `vkEndCommandBuffer`, from Vulkan 1.0. */
    endCommandBuffer(): N.VkResult;
    /** `vkResetCommandBuffer`, from Vulkan 1.0. */
    resetCommandBuffer(flags?: N.VkCommandBufferResetFlags): N.VkResult;
    /** `vkCmdCopyBuffer`, from Vulkan 1.0. */
    copyBuffer(srcBuffer: N.VkBuffer | number, dstBuffer: N.VkBuffer | number, pRegions: readonly (S.VkBufferCopy | S.VkBufferCopyInit)[] | R.StructBuffer<S.VkBufferCopy> | S.VkBufferCopy | S.VkBufferCopyInit): void;
    /** `vkCmdCopyImage`, from Vulkan 1.0. */
    copyImage(srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkImageCopy | S.VkImageCopyInit)[] | R.StructBuffer<S.VkImageCopy> | S.VkImageCopy | S.VkImageCopyInit): void;
    /** `vkCmdCopyBufferToImage`, from Vulkan 1.0. */
    copyBufferToImage(srcBuffer: N.VkBuffer | number, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkBufferImageCopy | S.VkBufferImageCopyInit)[] | R.StructBuffer<S.VkBufferImageCopy> | S.VkBufferImageCopy | S.VkBufferImageCopyInit): void;
    /** `vkCmdCopyImageToBuffer`, from Vulkan 1.0. */
    copyImageToBuffer(srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstBuffer: N.VkBuffer | number, pRegions: readonly (S.VkBufferImageCopy | S.VkBufferImageCopyInit)[] | R.StructBuffer<S.VkBufferImageCopy> | S.VkBufferImageCopy | S.VkBufferImageCopyInit): void;
    /** `vkCmdUpdateBuffer`, from Vulkan 1.0. */
    updateBuffer(dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, pData: R.Memory): void;
    /** `vkCmdFillBuffer`, from Vulkan 1.0. */
    fillBuffer(dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, size: bigint | number, data: number): void;
    /** `vkCmdPipelineBarrier`, from Vulkan 1.0. */
    pipelineBarrier(srcStageMask?: N.VkPipelineStageFlags, dstStageMask?: N.VkPipelineStageFlags, dependencyFlags?: N.VkDependencyFlags, pMemoryBarriers?: readonly (S.VkMemoryBarrier | S.VkMemoryBarrierInit)[] | R.StructBuffer<S.VkMemoryBarrier> | S.VkMemoryBarrier | S.VkMemoryBarrierInit | null, pBufferMemoryBarriers?: readonly (S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit)[] | R.StructBuffer<S.VkBufferMemoryBarrier> | S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit | null, pImageMemoryBarriers?: readonly (S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit)[] | R.StructBuffer<S.VkImageMemoryBarrier> | S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit | null): void;
    /** `vkCmdBeginQuery`, from Vulkan 1.0. */
    beginQuery(queryPool: N.VkQueryPool | number, query: number, flags?: N.VkQueryControlFlags): void;
    /** `vkCmdEndQuery`, from Vulkan 1.0. */
    endQuery(queryPool: N.VkQueryPool | number, query: number): void;
    /** `vkCmdResetQueryPool`, from Vulkan 1.0. */
    resetQueryPool(queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number): void;
    /** `vkCmdWriteTimestamp`, from Vulkan 1.0. */
    writeTimestamp(pipelineStage: N.VkPipelineStageFlagBits, queryPool: N.VkQueryPool | number, query: number): void;
    /** `vkCmdCopyQueryPoolResults`, from Vulkan 1.0. */
    copyQueryPoolResults(queryPool: N.VkQueryPool | number, firstQuery: number, queryCount: number, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, stride: bigint | number, flags?: N.VkQueryResultFlags): void;
    /** `vkCmdExecuteCommands`, from Vulkan 1.0. */
    executeCommands(pCommandBuffers: readonly (R.VkCommandBuffer | number)[] | R.MemoryOf<"u64">): void;
    /** `vkCmdBindPipeline`, from Vulkan 1.0. */
    bindPipeline(pipelineBindPoint: N.VkPipelineBindPoint, pipeline: N.VkPipeline | number): void;
    /** `vkCmdBindDescriptorSets`, from Vulkan 1.0. */
    bindDescriptorSets(pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, firstSet: number, pDescriptorSets: readonly (R.HandleValue<N.VkDescriptorSet>)[] | R.MemoryOf<"u64">, pDynamicOffsets?: readonly (number)[] | R.MemoryOf<"u32"> | null): void;
    /** `vkCmdClearColorImage`, from Vulkan 1.0. */
    clearColorImage(image: N.VkImage | number, imageLayout: N.VkImageLayout, pColor: S.VkClearColorValue | S.VkClearColorValueInit, pRanges: readonly (S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit)[] | R.StructBuffer<S.VkImageSubresourceRange> | S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit): void;
    /** `vkCmdDispatch`, from Vulkan 1.0. */
    dispatch(groupCountX: number, groupCountY: number, groupCountZ: number): void;
    /** `vkCmdDispatchIndirect`, from Vulkan 1.0. */
    dispatchIndirect(buffer: N.VkBuffer | number, offset: bigint | number): void;
    /** `vkCmdSetEvent`, from Vulkan 1.0. */
    setEvent(event: N.VkEvent | number, stageMask?: N.VkPipelineStageFlags): void;
    /** `vkCmdResetEvent`, from Vulkan 1.0. */
    resetEvent(event: N.VkEvent | number, stageMask?: N.VkPipelineStageFlags): void;
    /** `vkCmdWaitEvents`, from Vulkan 1.0. */
    waitEvents(pEvents: readonly (R.HandleValue<N.VkEvent>)[] | R.MemoryOf<"u64">, srcStageMask?: N.VkPipelineStageFlags, dstStageMask?: N.VkPipelineStageFlags, pMemoryBarriers?: readonly (S.VkMemoryBarrier | S.VkMemoryBarrierInit)[] | R.StructBuffer<S.VkMemoryBarrier> | S.VkMemoryBarrier | S.VkMemoryBarrierInit | null, pBufferMemoryBarriers?: readonly (S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit)[] | R.StructBuffer<S.VkBufferMemoryBarrier> | S.VkBufferMemoryBarrier | S.VkBufferMemoryBarrierInit | null, pImageMemoryBarriers?: readonly (S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit)[] | R.StructBuffer<S.VkImageMemoryBarrier> | S.VkImageMemoryBarrier | S.VkImageMemoryBarrierInit | null): void;
    /** `vkCmdPushConstants`, from Vulkan 1.0. */
    pushConstants(layout: N.VkPipelineLayout | number, stageFlags: N.VkShaderStageFlags, offset: number, pValues: R.Memory): void;
    /** `vkCmdSetViewport`, from Vulkan 1.0. */
    setViewport(firstViewport: number, pViewports: readonly (S.VkViewport | S.VkViewportInit)[] | R.StructBuffer<S.VkViewport> | S.VkViewport | S.VkViewportInit): void;
    /** `vkCmdSetScissor`, from Vulkan 1.0. */
    setScissor(firstScissor: number, pScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void;
    /** `vkCmdSetLineWidth`, from Vulkan 1.0. */
    setLineWidth(lineWidth: number): void;
    /** `vkCmdSetDepthBias`, from Vulkan 1.0. */
    setDepthBias(depthBiasConstantFactor: number, depthBiasClamp: number, depthBiasSlopeFactor: number): void;
    /** `vkCmdSetBlendConstants`, from Vulkan 1.0. */
    setBlendConstants(blendConstants: readonly (number)[] | R.MemoryOf<"f32">): void;
    /** `vkCmdSetDepthBounds`, from Vulkan 1.0. */
    setDepthBounds(minDepthBounds: number, maxDepthBounds: number): void;
    /** `vkCmdSetStencilCompareMask`, from Vulkan 1.0. */
    setStencilCompareMask(faceMask: N.VkStencilFaceFlags, compareMask: number): void;
    /** `vkCmdSetStencilWriteMask`, from Vulkan 1.0. */
    setStencilWriteMask(faceMask: N.VkStencilFaceFlags, writeMask: number): void;
    /** `vkCmdSetStencilReference`, from Vulkan 1.0. */
    setStencilReference(faceMask: N.VkStencilFaceFlags, reference: number): void;
    /** `vkCmdBindIndexBuffer`, from Vulkan 1.0. */
    bindIndexBuffer(buffer: R.HandleValue<N.VkBuffer>, offset: bigint | number, indexType: N.VkIndexType): void;
    /** `vkCmdBindVertexBuffers`, from Vulkan 1.0. */
    bindVertexBuffers(firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">): void;
    /** `vkCmdDraw`, from Vulkan 1.0. */
    draw(vertexCount: number, instanceCount: number, firstVertex: number, firstInstance: number): void;
    /** `vkCmdDrawIndexed`, from Vulkan 1.0. */
    drawIndexed(indexCount: number, instanceCount: number, firstIndex: number, vertexOffset: number, firstInstance: number): void;
    /** `vkCmdDrawIndirect`, from Vulkan 1.0. */
    drawIndirect(buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void;
    /** `vkCmdDrawIndexedIndirect`, from Vulkan 1.0. */
    drawIndexedIndirect(buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void;
    /** `vkCmdBlitImage`, from Vulkan 1.0. */
    blitImage(srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkImageBlit | S.VkImageBlitInit)[] | R.StructBuffer<S.VkImageBlit> | S.VkImageBlit | S.VkImageBlitInit, filter: N.VkFilter): void;
    /** `vkCmdClearDepthStencilImage`, from Vulkan 1.0. */
    clearDepthStencilImage(image: N.VkImage | number, imageLayout: N.VkImageLayout, pDepthStencil: S.VkClearDepthStencilValue | S.VkClearDepthStencilValueInit, pRanges: readonly (S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit)[] | R.StructBuffer<S.VkImageSubresourceRange> | S.VkImageSubresourceRange | S.VkImageSubresourceRangeInit): void;
    /** `vkCmdClearAttachments`, from Vulkan 1.0. */
    clearAttachments(pAttachments: readonly (S.VkClearAttachment | S.VkClearAttachmentInit)[] | R.StructBuffer<S.VkClearAttachment> | S.VkClearAttachment | S.VkClearAttachmentInit, pRects: readonly (S.VkClearRect | S.VkClearRectInit)[] | R.StructBuffer<S.VkClearRect> | S.VkClearRect | S.VkClearRectInit): void;
    /** `vkCmdResolveImage`, from Vulkan 1.0. */
    resolveImage(srcImage: N.VkImage | number, srcImageLayout: N.VkImageLayout, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pRegions: readonly (S.VkImageResolve | S.VkImageResolveInit)[] | R.StructBuffer<S.VkImageResolve> | S.VkImageResolve | S.VkImageResolveInit): void;
    /** `vkCmdBeginRenderPass`, from Vulkan 1.0. */
    beginRenderPass(pRenderPassBegin: S.VkRenderPassBeginInfo | S.VkRenderPassBeginInfoInit, contents: N.VkSubpassContents): void;
    /** `vkCmdNextSubpass`, from Vulkan 1.0. */
    nextSubpass(contents: N.VkSubpassContents): void;
    /** `vkCmdEndRenderPass`, from Vulkan 1.0. */
    endRenderPass(): void;
    /** `vkCmdSetDeviceMask`, from Vulkan 1.1. */
    setDeviceMask(deviceMask: number): void;
    /** `vkCmdDispatchBase`, from Vulkan 1.1. */
    dispatchBase(baseGroupX: number, baseGroupY: number, baseGroupZ: number, groupCountX: number, groupCountY: number, groupCountZ: number): void;
    /** `vkCmdDrawIndirectCount`, from Vulkan 1.2. */
    drawIndirectCount(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdDrawIndexedIndirectCount`, from Vulkan 1.2. */
    drawIndexedIndirectCount(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdBeginRenderPass2`, from Vulkan 1.2. */
    beginRenderPass2(pRenderPassBegin: S.VkRenderPassBeginInfo | S.VkRenderPassBeginInfoInit, pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit): void;
    /** `vkCmdNextSubpass2`, from Vulkan 1.2. */
    nextSubpass2(pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit, pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void;
    /** `vkCmdEndRenderPass2`, from Vulkan 1.2. */
    endRenderPass2(pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void;
    /** `vkCmdPipelineBarrier2`, from Vulkan 1.3. */
    pipelineBarrier2(pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void;
    /** `vkCmdWriteTimestamp2`, from Vulkan 1.3. */
    writeTimestamp2(stage: N.VkPipelineStageFlags2 | number, queryPool: N.VkQueryPool | number, query: number): void;
    /** `vkCmdCopyBuffer2`, from Vulkan 1.3. */
    copyBuffer2(pCopyBufferInfo: S.VkCopyBufferInfo2 | S.VkCopyBufferInfo2Init): void;
    /** `vkCmdCopyImage2`, from Vulkan 1.3. */
    copyImage2(pCopyImageInfo: S.VkCopyImageInfo2 | S.VkCopyImageInfo2Init): void;
    /** `vkCmdCopyBufferToImage2`, from Vulkan 1.3. */
    copyBufferToImage2(pCopyBufferToImageInfo: S.VkCopyBufferToImageInfo2 | S.VkCopyBufferToImageInfo2Init): void;
    /** `vkCmdCopyImageToBuffer2`, from Vulkan 1.3. */
    copyImageToBuffer2(pCopyImageToBufferInfo: S.VkCopyImageToBufferInfo2 | S.VkCopyImageToBufferInfo2Init): void;
    /** `vkCmdSetEvent2`, from Vulkan 1.3. */
    setEvent2(event: N.VkEvent | number, pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void;
    /** `vkCmdResetEvent2`, from Vulkan 1.3. */
    resetEvent2(event: N.VkEvent | number, stageMask?: N.VkPipelineStageFlags2 | number): void;
    /** `vkCmdWaitEvents2`, from Vulkan 1.3. */
    waitEvents2(pEvents: readonly (R.HandleValue<N.VkEvent>)[] | R.MemoryOf<"u64">, pDependencyInfos: readonly (S.VkDependencyInfo | S.VkDependencyInfoInit)[] | R.StructBuffer<S.VkDependencyInfo> | S.VkDependencyInfo | S.VkDependencyInfoInit): void;
    /** `vkCmdBlitImage2`, from Vulkan 1.3. */
    blitImage2(pBlitImageInfo: S.VkBlitImageInfo2 | S.VkBlitImageInfo2Init): void;
    /** `vkCmdResolveImage2`, from Vulkan 1.3. */
    resolveImage2(pResolveImageInfo: S.VkResolveImageInfo2 | S.VkResolveImageInfo2Init): void;
    /** `vkCmdBeginRendering`, from Vulkan 1.3. */
    beginRendering(pRenderingInfo: S.VkRenderingInfo | S.VkRenderingInfoInit): void;
    /** `vkCmdEndRendering`, from Vulkan 1.3. */
    endRendering(): void;
    /** `vkCmdSetCullMode`, from Vulkan 1.3. */
    setCullMode(cullMode?: N.VkCullModeFlags): void;
    /** `vkCmdSetFrontFace`, from Vulkan 1.3. */
    setFrontFace(frontFace: N.VkFrontFace): void;
    /** `vkCmdSetPrimitiveTopology`, from Vulkan 1.3. */
    setPrimitiveTopology(primitiveTopology: N.VkPrimitiveTopology): void;
    /** `vkCmdSetViewportWithCount`, from Vulkan 1.3. */
    setViewportWithCount(pViewports: readonly (S.VkViewport | S.VkViewportInit)[] | R.StructBuffer<S.VkViewport> | S.VkViewport | S.VkViewportInit): void;
    /** `vkCmdSetScissorWithCount`, from Vulkan 1.3. */
    setScissorWithCount(pScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void;
    /** `vkCmdBindVertexBuffers2`, from Vulkan 1.3. */
    bindVertexBuffers2(firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">, pSizes?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null, pStrides?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void;
    /** `vkCmdSetDepthTestEnable`, from Vulkan 1.3. */
    setDepthTestEnable(depthTestEnable: R.Bool32): void;
    /** `vkCmdSetDepthWriteEnable`, from Vulkan 1.3. */
    setDepthWriteEnable(depthWriteEnable: R.Bool32): void;
    /** `vkCmdSetDepthCompareOp`, from Vulkan 1.3. */
    setDepthCompareOp(depthCompareOp: N.VkCompareOp): void;
    /** `vkCmdSetDepthBoundsTestEnable`, from Vulkan 1.3. */
    setDepthBoundsTestEnable(depthBoundsTestEnable: R.Bool32): void;
    /** `vkCmdSetStencilTestEnable`, from Vulkan 1.3. */
    setStencilTestEnable(stencilTestEnable: R.Bool32): void;
    /** `vkCmdSetStencilOp`, from Vulkan 1.3. */
    setStencilOp(faceMask: N.VkStencilFaceFlags, failOp: N.VkStencilOp, passOp: N.VkStencilOp, depthFailOp: N.VkStencilOp, compareOp: N.VkCompareOp): void;
    /** `vkCmdSetRasterizerDiscardEnable`, from Vulkan 1.3. */
    setRasterizerDiscardEnable(rasterizerDiscardEnable: R.Bool32): void;
    /** `vkCmdSetDepthBiasEnable`, from Vulkan 1.3. */
    setDepthBiasEnable(depthBiasEnable: R.Bool32): void;
    /** `vkCmdSetPrimitiveRestartEnable`, from Vulkan 1.3. */
    setPrimitiveRestartEnable(primitiveRestartEnable: R.Bool32): void;
    /** `vkCmdPushDescriptorSet`, from Vulkan 1.4. */
    pushDescriptorSet(pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, set: number, pDescriptorWrites: readonly (S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit)[] | R.StructBuffer<S.VkWriteDescriptorSet> | S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit): void;
    /** `vkCmdPushDescriptorSetWithTemplate`, from Vulkan 1.4. */
    pushDescriptorSetWithTemplate(descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, layout: N.VkPipelineLayout | number, set: number, pData: R.PointerValue): void;
    /** `vkCmdBindDescriptorSets2`, from Vulkan 1.4. */
    bindDescriptorSets2(pBindDescriptorSetsInfo: S.VkBindDescriptorSetsInfo | S.VkBindDescriptorSetsInfoInit): void;
    /** `vkCmdPushConstants2`, from Vulkan 1.4. */
    pushConstants2(pPushConstantsInfo: S.VkPushConstantsInfo | S.VkPushConstantsInfoInit): void;
    /** `vkCmdPushDescriptorSet2`, from Vulkan 1.4. */
    pushDescriptorSet2(pPushDescriptorSetInfo: S.VkPushDescriptorSetInfo | S.VkPushDescriptorSetInfoInit): void;
    /** `vkCmdPushDescriptorSetWithTemplate2`, from Vulkan 1.4. */
    pushDescriptorSetWithTemplate2(pPushDescriptorSetWithTemplateInfo: S.VkPushDescriptorSetWithTemplateInfo | S.VkPushDescriptorSetWithTemplateInfoInit): void;
    /** `vkCmdSetLineStipple`, from Vulkan 1.4. */
    setLineStipple(lineStippleFactor: number, lineStipplePattern: number): void;
    /** `vkCmdBindIndexBuffer2`, from Vulkan 1.4. */
    bindIndexBuffer2(buffer: R.HandleValue<N.VkBuffer>, offset: bigint | number, size: bigint | number, indexType: N.VkIndexType): void;
    /** `vkCmdSetRenderingAttachmentLocations`, from Vulkan 1.4. */
    setRenderingAttachmentLocations(pLocationInfo: S.VkRenderingAttachmentLocationInfo | S.VkRenderingAttachmentLocationInfoInit): void;
    /** `vkCmdSetRenderingInputAttachmentIndices`, from Vulkan 1.4. */
    setRenderingInputAttachmentIndices(pInputAttachmentIndexInfo: S.VkRenderingInputAttachmentIndexInfo | S.VkRenderingInputAttachmentIndexInfoInit): void;
    /** `vkCmdDebugMarkerBeginEXT`, from VK_EXT_debug_marker. */
    debugMarkerBeginEXT(pMarkerInfo: S.VkDebugMarkerMarkerInfoEXT | S.VkDebugMarkerMarkerInfoEXTInit): void;
    /** `vkCmdDebugMarkerEndEXT`, from VK_EXT_debug_marker. */
    debugMarkerEndEXT(): void;
    /** `vkCmdDebugMarkerInsertEXT`, from VK_EXT_debug_marker. */
    debugMarkerInsertEXT(pMarkerInfo: S.VkDebugMarkerMarkerInfoEXT | S.VkDebugMarkerMarkerInfoEXTInit): void;
    /** `vkCmdBeginVideoCodingKHR`, from VK_KHR_video_queue. */
    beginVideoCodingKHR(pBeginInfo: S.VkVideoBeginCodingInfoKHR | S.VkVideoBeginCodingInfoKHRInit): void;
    /** `vkCmdEndVideoCodingKHR`, from VK_KHR_video_queue. */
    endVideoCodingKHR(pEndCodingInfo: S.VkVideoEndCodingInfoKHR | S.VkVideoEndCodingInfoKHRInit): void;
    /** `vkCmdControlVideoCodingKHR`, from VK_KHR_video_queue. */
    controlVideoCodingKHR(pCodingControlInfo: S.VkVideoCodingControlInfoKHR | S.VkVideoCodingControlInfoKHRInit): void;
    /** `vkCmdDecodeVideoKHR`, from VK_KHR_video_decode_queue. */
    decodeVideoKHR(pDecodeInfo: S.VkVideoDecodeInfoKHR | S.VkVideoDecodeInfoKHRInit): void;
    /** `vkCmdBindTransformFeedbackBuffersEXT`, from VK_EXT_transform_feedback. */
    bindTransformFeedbackBuffersEXT(firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">, pSizes?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void;
    /** `vkCmdBeginTransformFeedbackEXT`, from VK_EXT_transform_feedback. */
    beginTransformFeedbackEXT(firstCounterBuffer: number, pCounterBuffers?: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64"> | null, pCounterBufferOffsets?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void;
    /** `vkCmdEndTransformFeedbackEXT`, from VK_EXT_transform_feedback. */
    endTransformFeedbackEXT(firstCounterBuffer: number, pCounterBuffers?: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64"> | null, pCounterBufferOffsets?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void;
    /** `vkCmdBeginQueryIndexedEXT`, from VK_EXT_transform_feedback. */
    beginQueryIndexedEXT(queryPool: N.VkQueryPool | number, query: number, flags: N.VkQueryControlFlags, index: number): void;
    /** `vkCmdEndQueryIndexedEXT`, from VK_EXT_transform_feedback. */
    endQueryIndexedEXT(queryPool: N.VkQueryPool | number, query: number, index: number): void;
    /** `vkCmdDrawIndirectByteCountEXT`, from VK_EXT_transform_feedback. */
    drawIndirectByteCountEXT(instanceCount: number, firstInstance: number, counterBuffer: N.VkBuffer | number, counterBufferOffset: bigint | number, counterOffset: number, vertexStride: number): void;
    /** `vkCmdCuLaunchKernelNVX`, from VK_NVX_binary_import. */
    cuLaunchKernelNVX(pLaunchInfo: S.VkCuLaunchInfoNVX | S.VkCuLaunchInfoNVXInit): void;
    /** `vkCmdDrawIndirectCountAMD`, from VK_AMD_draw_indirect_count. The same as `vkCmdDrawIndirectCount`. */
    drawIndirectCountAMD(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdDrawIndexedIndirectCountAMD`, from VK_AMD_draw_indirect_count. The same as `vkCmdDrawIndexedIndirectCount`. */
    drawIndexedIndirectCountAMD(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdBeginRenderingKHR`, from VK_KHR_dynamic_rendering. The same as `vkCmdBeginRendering`. */
    beginRenderingKHR(pRenderingInfo: S.VkRenderingInfo | S.VkRenderingInfoInit): void;
    /** `vkCmdEndRenderingKHR`, from VK_KHR_dynamic_rendering. The same as `vkCmdEndRendering`. */
    endRenderingKHR(): void;
    /** `vkCmdSetDeviceMaskKHR`, from VK_KHR_device_group. The same as `vkCmdSetDeviceMask`. */
    setDeviceMaskKHR(deviceMask: number): void;
    /** `vkCmdDispatchBaseKHR`, from VK_KHR_device_group. The same as `vkCmdDispatchBase`. */
    dispatchBaseKHR(baseGroupX: number, baseGroupY: number, baseGroupZ: number, groupCountX: number, groupCountY: number, groupCountZ: number): void;
    /** `vkCmdPushDescriptorSetKHR`, from VK_KHR_push_descriptor. The same as `vkCmdPushDescriptorSet`. */
    pushDescriptorSetKHR(pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, set: number, pDescriptorWrites: readonly (S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit)[] | R.StructBuffer<S.VkWriteDescriptorSet> | S.VkWriteDescriptorSet | S.VkWriteDescriptorSetInit): void;
    /** `vkCmdPushDescriptorSetWithTemplateKHR`, from VK_KHR_push_descriptor or VK_KHR_descriptor_update_template. The same as `vkCmdPushDescriptorSetWithTemplate`. */
    pushDescriptorSetWithTemplateKHR(descriptorUpdateTemplate: N.VkDescriptorUpdateTemplate | number, layout: N.VkPipelineLayout | number, set: number, pData: R.PointerValue): void;
    /** `vkCmdBeginConditionalRenderingEXT`, from VK_EXT_conditional_rendering. */
    beginConditionalRenderingEXT(pConditionalRenderingBegin: S.VkConditionalRenderingBeginInfoEXT | S.VkConditionalRenderingBeginInfoEXTInit): void;
    /** `vkCmdEndConditionalRenderingEXT`, from VK_EXT_conditional_rendering. */
    endConditionalRenderingEXT(): void;
    /** `vkCmdSetViewportWScalingNV`, from VK_NV_clip_space_w_scaling. */
    setViewportWScalingNV(firstViewport: number, pViewportWScalings: readonly (S.VkViewportWScalingNV | S.VkViewportWScalingNVInit)[] | R.StructBuffer<S.VkViewportWScalingNV> | S.VkViewportWScalingNV | S.VkViewportWScalingNVInit): void;
    /** `vkCmdSetDiscardRectangleEXT`, from VK_EXT_discard_rectangles. */
    setDiscardRectangleEXT(firstDiscardRectangle: number, pDiscardRectangles: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void;
    /** `vkCmdSetDiscardRectangleEnableEXT`, from VK_EXT_discard_rectangles. */
    setDiscardRectangleEnableEXT(discardRectangleEnable: R.Bool32): void;
    /** `vkCmdSetDiscardRectangleModeEXT`, from VK_EXT_discard_rectangles. */
    setDiscardRectangleModeEXT(discardRectangleMode: N.VkDiscardRectangleModeEXT): void;
    /** `vkCmdBeginRenderPass2KHR`, from VK_KHR_create_renderpass2. The same as `vkCmdBeginRenderPass2`. */
    beginRenderPass2KHR(pRenderPassBegin: S.VkRenderPassBeginInfo | S.VkRenderPassBeginInfoInit, pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit): void;
    /** `vkCmdNextSubpass2KHR`, from VK_KHR_create_renderpass2. The same as `vkCmdNextSubpass2`. */
    nextSubpass2KHR(pSubpassBeginInfo: S.VkSubpassBeginInfo | S.VkSubpassBeginInfoInit, pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void;
    /** `vkCmdEndRenderPass2KHR`, from VK_KHR_create_renderpass2. The same as `vkCmdEndRenderPass2`. */
    endRenderPass2KHR(pSubpassEndInfo: S.VkSubpassEndInfo | S.VkSubpassEndInfoInit): void;
    /** `vkCmdBeginDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
    beginDebugUtilsLabelEXT(pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void;
    /** `vkCmdEndDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
    endDebugUtilsLabelEXT(): void;
    /** `vkCmdInsertDebugUtilsLabelEXT`, from VK_EXT_debug_utils. */
    insertDebugUtilsLabelEXT(pLabelInfo: S.VkDebugUtilsLabelEXT | S.VkDebugUtilsLabelEXTInit): void;
    /** `vkCmdInitializeGraphScratchMemoryAMDX`, from VK_AMDX_shader_enqueue. */
    initializeGraphScratchMemoryAMDX(executionGraph: N.VkPipeline | number, scratch: bigint | number, scratchSize: bigint | number): void;
    /** `vkCmdDispatchGraphAMDX`, from VK_AMDX_shader_enqueue. */
    dispatchGraphAMDX(scratch: bigint | number, scratchSize: bigint | number, pCountInfo: S.VkDispatchGraphCountInfoAMDX | S.VkDispatchGraphCountInfoAMDXInit): void;
    /** `vkCmdDispatchGraphIndirectAMDX`, from VK_AMDX_shader_enqueue. */
    dispatchGraphIndirectAMDX(scratch: bigint | number, scratchSize: bigint | number, pCountInfo: S.VkDispatchGraphCountInfoAMDX | S.VkDispatchGraphCountInfoAMDXInit): void;
    /** `vkCmdDispatchGraphIndirectCountAMDX`, from VK_AMDX_shader_enqueue. */
    dispatchGraphIndirectCountAMDX(scratch: bigint | number, scratchSize: bigint | number, countInfo: bigint | number): void;
    /** `vkCmdBindSamplerHeapEXT`, from VK_EXT_descriptor_heap. */
    bindSamplerHeapEXT(pBindInfo: S.VkBindHeapInfoEXT | S.VkBindHeapInfoEXTInit): void;
    /** `vkCmdBindResourceHeapEXT`, from VK_EXT_descriptor_heap. */
    bindResourceHeapEXT(pBindInfo: S.VkBindHeapInfoEXT | S.VkBindHeapInfoEXTInit): void;
    /** `vkCmdPushDataEXT`, from VK_EXT_descriptor_heap. */
    pushDataEXT(pPushDataInfo: S.VkPushDataInfoEXT | S.VkPushDataInfoEXTInit): void;
    /** `vkCmdSetSampleLocationsEXT`, from VK_EXT_sample_locations. */
    setSampleLocationsEXT(pSampleLocationsInfo: S.VkSampleLocationsInfoEXT | S.VkSampleLocationsInfoEXTInit): void;
    /** `vkCmdBuildAccelerationStructuresKHR`, from VK_KHR_acceleration_structure. */
    buildAccelerationStructuresKHR(pInfos: readonly (S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildGeometryInfoKHR> | S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, ppBuildRangeInfos: readonly (readonly (S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildRangeInfoKHR> | S.VkAccelerationStructureBuildRangeInfoKHR | S.VkAccelerationStructureBuildRangeInfoKHRInit | number)[] | R.PointerBuffer): void;
    /** `vkCmdBuildAccelerationStructuresIndirectKHR`, from VK_KHR_acceleration_structure. */
    buildAccelerationStructuresIndirectKHR(pInfos: readonly (S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit)[] | R.StructBuffer<S.VkAccelerationStructureBuildGeometryInfoKHR> | S.VkAccelerationStructureBuildGeometryInfoKHR | S.VkAccelerationStructureBuildGeometryInfoKHRInit, pIndirectDeviceAddresses: readonly (bigint | number)[] | R.MemoryOf<"u64">, pIndirectStrides: readonly (number)[] | R.MemoryOf<"u32">, ppMaxPrimitiveCounts: readonly (readonly (number)[] | R.MemoryOf<"u32"> | number)[] | R.PointerBuffer): void;
    /** `vkCmdCopyAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
    copyAccelerationStructureKHR(pInfo: S.VkCopyAccelerationStructureInfoKHR | S.VkCopyAccelerationStructureInfoKHRInit): void;
    /** `vkCmdCopyAccelerationStructureToMemoryKHR`, from VK_KHR_acceleration_structure. */
    copyAccelerationStructureToMemoryKHR(pInfo: S.VkCopyAccelerationStructureToMemoryInfoKHR | S.VkCopyAccelerationStructureToMemoryInfoKHRInit): void;
    /** `vkCmdCopyMemoryToAccelerationStructureKHR`, from VK_KHR_acceleration_structure. */
    copyMemoryToAccelerationStructureKHR(pInfo: S.VkCopyMemoryToAccelerationStructureInfoKHR | S.VkCopyMemoryToAccelerationStructureInfoKHRInit): void;
    /** `vkCmdWriteAccelerationStructuresPropertiesKHR`, from VK_KHR_acceleration_structure. */
    writeAccelerationStructuresPropertiesKHR(pAccelerationStructures: readonly (R.HandleValue<N.VkAccelerationStructureKHR>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, queryPool: N.VkQueryPool | number, firstQuery: number): void;
    /** `vkCmdTraceRaysKHR`, from VK_KHR_ray_tracing_pipeline. */
    traceRaysKHR(pRaygenShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pMissShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pHitShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pCallableShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, width: number, height: number, depth: number): void;
    /** `vkCmdTraceRaysIndirectKHR`, from VK_KHR_ray_tracing_pipeline. */
    traceRaysIndirectKHR(pRaygenShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pMissShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pHitShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, pCallableShaderBindingTable: S.VkStridedDeviceAddressRegionKHR | S.VkStridedDeviceAddressRegionKHRInit, indirectDeviceAddress: bigint | number): void;
    /** `vkCmdSetRayTracingPipelineStackSizeKHR`, from VK_KHR_ray_tracing_pipeline. */
    setRayTracingPipelineStackSizeKHR(pipelineStackSize: number): void;
    /** `vkCmdBindShadingRateImageNV`, from VK_NV_shading_rate_image. */
    bindShadingRateImageNV(imageView: R.HandleValue<N.VkImageView>, imageLayout: N.VkImageLayout): void;
    /** `vkCmdSetViewportShadingRatePaletteNV`, from VK_NV_shading_rate_image. */
    setViewportShadingRatePaletteNV(firstViewport: number, pShadingRatePalettes: readonly (S.VkShadingRatePaletteNV | S.VkShadingRatePaletteNVInit)[] | R.StructBuffer<S.VkShadingRatePaletteNV> | S.VkShadingRatePaletteNV | S.VkShadingRatePaletteNVInit): void;
    /** `vkCmdSetCoarseSampleOrderNV`, from VK_NV_shading_rate_image. */
    setCoarseSampleOrderNV(sampleOrderType: N.VkCoarseSampleOrderTypeNV, pCustomSampleOrders?: readonly (S.VkCoarseSampleOrderCustomNV | S.VkCoarseSampleOrderCustomNVInit)[] | R.StructBuffer<S.VkCoarseSampleOrderCustomNV> | S.VkCoarseSampleOrderCustomNV | S.VkCoarseSampleOrderCustomNVInit | null): void;
    /** `vkCmdBuildAccelerationStructureNV`, from VK_NV_ray_tracing. */
    buildAccelerationStructureNV(pInfo: S.VkAccelerationStructureInfoNV | S.VkAccelerationStructureInfoNVInit, instanceData: R.HandleValue<N.VkBuffer>, instanceOffset: bigint | number, update: R.Bool32, dst: N.VkAccelerationStructureNV | number, src: R.HandleValue<N.VkAccelerationStructureNV>, scratch: N.VkBuffer | number, scratchOffset: bigint | number): void;
    /** `vkCmdCopyAccelerationStructureNV`, from VK_NV_ray_tracing. */
    copyAccelerationStructureNV(dst: N.VkAccelerationStructureNV | number, src: N.VkAccelerationStructureNV | number, mode: N.VkCopyAccelerationStructureModeKHR): void;
    /** `vkCmdTraceRaysNV`, from VK_NV_ray_tracing. */
    traceRaysNV(raygenShaderBindingTableBuffer: N.VkBuffer | number, raygenShaderBindingOffset: bigint | number, missShaderBindingTableBuffer: R.HandleValue<N.VkBuffer>, missShaderBindingOffset: bigint | number, missShaderBindingStride: bigint | number, hitShaderBindingTableBuffer: R.HandleValue<N.VkBuffer>, hitShaderBindingOffset: bigint | number, hitShaderBindingStride: bigint | number, callableShaderBindingTableBuffer: R.HandleValue<N.VkBuffer>, callableShaderBindingOffset: bigint | number, callableShaderBindingStride: bigint | number, width: number, height: number, depth: number): void;
    /** `vkCmdWriteAccelerationStructuresPropertiesNV`, from VK_NV_ray_tracing. */
    writeAccelerationStructuresPropertiesNV(pAccelerationStructures: readonly (R.HandleValue<N.VkAccelerationStructureNV>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, queryPool: N.VkQueryPool | number, firstQuery: number): void;
    /** `vkCmdDrawIndirectCountKHR`, from VK_KHR_draw_indirect_count. The same as `vkCmdDrawIndirectCount`. */
    drawIndirectCountKHR(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdDrawIndexedIndirectCountKHR`, from VK_KHR_draw_indirect_count. The same as `vkCmdDrawIndexedIndirectCount`. */
    drawIndexedIndirectCountKHR(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdWriteBufferMarkerAMD`, from VK_AMD_buffer_marker. */
    writeBufferMarkerAMD(pipelineStage: N.VkPipelineStageFlagBits, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, marker: number): void;
    /** `vkCmdWriteBufferMarker2AMD`, from VK_AMD_buffer_marker. */
    writeBufferMarker2AMD(stage: N.VkPipelineStageFlags2 | number, dstBuffer: N.VkBuffer | number, dstOffset: bigint | number, marker: number): void;
    /** `vkCmdDrawMeshTasksNV`, from VK_NV_mesh_shader. */
    drawMeshTasksNV(taskCount: number, firstTask: number): void;
    /** `vkCmdDrawMeshTasksIndirectNV`, from VK_NV_mesh_shader. */
    drawMeshTasksIndirectNV(buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void;
    /** `vkCmdDrawMeshTasksIndirectCountNV`, from VK_NV_mesh_shader. */
    drawMeshTasksIndirectCountNV(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdSetExclusiveScissorEnableNV`, from VK_NV_scissor_exclusive. */
    setExclusiveScissorEnableNV(firstExclusiveScissor: number, pExclusiveScissorEnables: readonly (R.Bool32)[] | R.MemoryOf<"u32">): void;
    /** `vkCmdSetExclusiveScissorNV`, from VK_NV_scissor_exclusive. */
    setExclusiveScissorNV(firstExclusiveScissor: number, pExclusiveScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void;
    /** `vkCmdSetCheckpointNV`, from VK_NV_device_diagnostic_checkpoints. */
    setCheckpointNV(pCheckpointMarker?: R.PointerValue): void;
    /** `vkCmdSetPerformanceMarkerINTEL`, from VK_INTEL_performance_query. */
    setPerformanceMarkerINTEL(pMarkerInfo: S.VkPerformanceMarkerInfoINTEL | S.VkPerformanceMarkerInfoINTELInit): N.VkResult;
    /** `vkCmdSetPerformanceStreamMarkerINTEL`, from VK_INTEL_performance_query. */
    setPerformanceStreamMarkerINTEL(pMarkerInfo: S.VkPerformanceStreamMarkerInfoINTEL | S.VkPerformanceStreamMarkerInfoINTELInit): N.VkResult;
    /** `vkCmdSetPerformanceOverrideINTEL`, from VK_INTEL_performance_query. */
    setPerformanceOverrideINTEL(pOverrideInfo: S.VkPerformanceOverrideInfoINTEL | S.VkPerformanceOverrideInfoINTELInit): N.VkResult;
    /** `vkCmdSetFragmentShadingRateKHR`, from VK_KHR_fragment_shading_rate. */
    setFragmentShadingRateKHR(pFragmentSize: S.VkExtent2D | S.VkExtent2DInit, combinerOps: readonly (N.VkFragmentShadingRateCombinerOpKHR)[] | R.MemoryOf<"i32">): void;
    /** `vkCmdSetRenderingAttachmentLocationsKHR`, from VK_KHR_dynamic_rendering_local_read. The same as `vkCmdSetRenderingAttachmentLocations`. */
    setRenderingAttachmentLocationsKHR(pLocationInfo: S.VkRenderingAttachmentLocationInfo | S.VkRenderingAttachmentLocationInfoInit): void;
    /** `vkCmdSetRenderingInputAttachmentIndicesKHR`, from VK_KHR_dynamic_rendering_local_read. The same as `vkCmdSetRenderingInputAttachmentIndices`. */
    setRenderingInputAttachmentIndicesKHR(pInputAttachmentIndexInfo: S.VkRenderingInputAttachmentIndexInfo | S.VkRenderingInputAttachmentIndexInfoInit): void;
    /** `vkCmdSetLineStippleEXT`, from VK_EXT_line_rasterization. The same as `vkCmdSetLineStipple`. */
    setLineStippleEXT(lineStippleFactor: number, lineStipplePattern: number): void;
    /** `vkCmdSetCullModeEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetCullMode`. */
    setCullModeEXT(cullMode?: N.VkCullModeFlags): void;
    /** `vkCmdSetFrontFaceEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetFrontFace`. */
    setFrontFaceEXT(frontFace: N.VkFrontFace): void;
    /** `vkCmdSetPrimitiveTopologyEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetPrimitiveTopology`. */
    setPrimitiveTopologyEXT(primitiveTopology: N.VkPrimitiveTopology): void;
    /** `vkCmdSetViewportWithCountEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetViewportWithCount`. */
    setViewportWithCountEXT(pViewports: readonly (S.VkViewport | S.VkViewportInit)[] | R.StructBuffer<S.VkViewport> | S.VkViewport | S.VkViewportInit): void;
    /** `vkCmdSetScissorWithCountEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetScissorWithCount`. */
    setScissorWithCountEXT(pScissors: readonly (S.VkRect2D | S.VkRect2DInit)[] | R.StructBuffer<S.VkRect2D> | S.VkRect2D | S.VkRect2DInit): void;
    /** `vkCmdBindVertexBuffers2EXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdBindVertexBuffers2`. */
    bindVertexBuffers2EXT(firstBinding: number, pBuffers: readonly (R.HandleValue<N.VkBuffer>)[] | R.MemoryOf<"u64">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">, pSizes?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null, pStrides?: readonly (bigint | number)[] | R.MemoryOf<"u64"> | null): void;
    /** `vkCmdSetDepthTestEnableEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthTestEnable`. */
    setDepthTestEnableEXT(depthTestEnable: R.Bool32): void;
    /** `vkCmdSetDepthWriteEnableEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthWriteEnable`. */
    setDepthWriteEnableEXT(depthWriteEnable: R.Bool32): void;
    /** `vkCmdSetDepthCompareOpEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthCompareOp`. */
    setDepthCompareOpEXT(depthCompareOp: N.VkCompareOp): void;
    /** `vkCmdSetDepthBoundsTestEnableEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetDepthBoundsTestEnable`. */
    setDepthBoundsTestEnableEXT(depthBoundsTestEnable: R.Bool32): void;
    /** `vkCmdSetStencilTestEnableEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetStencilTestEnable`. */
    setStencilTestEnableEXT(stencilTestEnable: R.Bool32): void;
    /** `vkCmdSetStencilOpEXT`, from VK_EXT_extended_dynamic_state or VK_EXT_shader_object. The same as `vkCmdSetStencilOp`. */
    setStencilOpEXT(faceMask: N.VkStencilFaceFlags, failOp: N.VkStencilOp, passOp: N.VkStencilOp, depthFailOp: N.VkStencilOp, compareOp: N.VkCompareOp): void;
    /** `vkCmdPreprocessGeneratedCommandsNV`, from VK_NV_device_generated_commands. */
    preprocessGeneratedCommandsNV(pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoNV | S.VkGeneratedCommandsInfoNVInit): void;
    /** `vkCmdExecuteGeneratedCommandsNV`, from VK_NV_device_generated_commands. */
    executeGeneratedCommandsNV(isPreprocessed: R.Bool32, pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoNV | S.VkGeneratedCommandsInfoNVInit): void;
    /** `vkCmdBindPipelineShaderGroupNV`, from VK_NV_device_generated_commands. */
    bindPipelineShaderGroupNV(pipelineBindPoint: N.VkPipelineBindPoint, pipeline: N.VkPipeline | number, groupIndex: number): void;
    /** `vkCmdSetDepthBias2EXT`, from VK_EXT_depth_bias_control. */
    setDepthBias2EXT(pDepthBiasInfo: S.VkDepthBiasInfoEXT | S.VkDepthBiasInfoEXTInit): void;
    /** `vkCmdEncodeVideoKHR`, from VK_KHR_video_encode_queue. */
    encodeVideoKHR(pEncodeInfo: S.VkVideoEncodeInfoKHR | S.VkVideoEncodeInfoKHRInit): void;
    /** `vkCmdCudaLaunchKernelNV`, from VK_NV_cuda_kernel_launch. */
    cudaLaunchKernelNV(pLaunchInfo: S.VkCudaLaunchInfoNV | S.VkCudaLaunchInfoNVInit): void;
    /** `vkCmdDispatchTileQCOM`, from VK_QCOM_tile_shading. */
    dispatchTileQCOM(pDispatchTileInfo: S.VkDispatchTileInfoQCOM | S.VkDispatchTileInfoQCOMInit): void;
    /** `vkCmdBeginPerTileExecutionQCOM`, from VK_QCOM_tile_shading. */
    beginPerTileExecutionQCOM(pPerTileBeginInfo: S.VkPerTileBeginInfoQCOM | S.VkPerTileBeginInfoQCOMInit): void;
    /** `vkCmdEndPerTileExecutionQCOM`, from VK_QCOM_tile_shading. */
    endPerTileExecutionQCOM(pPerTileEndInfo: S.VkPerTileEndInfoQCOM | S.VkPerTileEndInfoQCOMInit): void;
    /** `vkCmdSetEvent2KHR`, from VK_KHR_synchronization2. The same as `vkCmdSetEvent2`. */
    setEvent2KHR(event: N.VkEvent | number, pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void;
    /** `vkCmdResetEvent2KHR`, from VK_KHR_synchronization2. The same as `vkCmdResetEvent2`. */
    resetEvent2KHR(event: N.VkEvent | number, stageMask?: N.VkPipelineStageFlags2 | number): void;
    /** `vkCmdWaitEvents2KHR`, from VK_KHR_synchronization2. The same as `vkCmdWaitEvents2`. */
    waitEvents2KHR(pEvents: readonly (R.HandleValue<N.VkEvent>)[] | R.MemoryOf<"u64">, pDependencyInfos: readonly (S.VkDependencyInfo | S.VkDependencyInfoInit)[] | R.StructBuffer<S.VkDependencyInfo> | S.VkDependencyInfo | S.VkDependencyInfoInit): void;
    /** `vkCmdPipelineBarrier2KHR`, from VK_KHR_synchronization2. The same as `vkCmdPipelineBarrier2`. */
    pipelineBarrier2KHR(pDependencyInfo: S.VkDependencyInfo | S.VkDependencyInfoInit): void;
    /** `vkCmdWriteTimestamp2KHR`, from VK_KHR_synchronization2. The same as `vkCmdWriteTimestamp2`. */
    writeTimestamp2KHR(stage: N.VkPipelineStageFlags2 | number, queryPool: N.VkQueryPool | number, query: number): void;
    /** `vkCmdBindDescriptorBuffersEXT`, from VK_EXT_descriptor_buffer. */
    bindDescriptorBuffersEXT(pBindingInfos: readonly (S.VkDescriptorBufferBindingInfoEXT | S.VkDescriptorBufferBindingInfoEXTInit)[] | R.StructBuffer<S.VkDescriptorBufferBindingInfoEXT> | S.VkDescriptorBufferBindingInfoEXT | S.VkDescriptorBufferBindingInfoEXTInit): void;
    /** `vkCmdSetDescriptorBufferOffsetsEXT`, from VK_EXT_descriptor_buffer. */
    setDescriptorBufferOffsetsEXT(pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, firstSet: number, pBufferIndices: readonly (number)[] | R.MemoryOf<"u32">, pOffsets: readonly (bigint | number)[] | R.MemoryOf<"u64">): void;
    /** `vkCmdBindDescriptorBufferEmbeddedSamplersEXT`, from VK_EXT_descriptor_buffer. */
    bindDescriptorBufferEmbeddedSamplersEXT(pipelineBindPoint: N.VkPipelineBindPoint, layout: N.VkPipelineLayout | number, set: number): void;
    /** `vkCmdSetFragmentShadingRateEnumNV`, from VK_NV_fragment_shading_rate_enums. */
    setFragmentShadingRateEnumNV(shadingRate: N.VkFragmentShadingRateNV, combinerOps: readonly (N.VkFragmentShadingRateCombinerOpKHR)[] | R.MemoryOf<"i32">): void;
    /** `vkCmdDrawMeshTasksEXT`, from VK_EXT_mesh_shader. */
    drawMeshTasksEXT(groupCountX: number, groupCountY: number, groupCountZ: number): void;
    /** `vkCmdDrawMeshTasksIndirectEXT`, from VK_EXT_mesh_shader. */
    drawMeshTasksIndirectEXT(buffer: N.VkBuffer | number, offset: bigint | number, drawCount: number, stride: number): void;
    /** `vkCmdDrawMeshTasksIndirectCountEXT`, from VK_EXT_mesh_shader. */
    drawMeshTasksIndirectCountEXT(buffer: N.VkBuffer | number, offset: bigint | number, countBuffer: N.VkBuffer | number, countBufferOffset: bigint | number, maxDrawCount: number, stride: number): void;
    /** `vkCmdCopyBuffer2KHR`, from VK_KHR_copy_commands2. The same as `vkCmdCopyBuffer2`. */
    copyBuffer2KHR(pCopyBufferInfo: S.VkCopyBufferInfo2 | S.VkCopyBufferInfo2Init): void;
    /** `vkCmdCopyImage2KHR`, from VK_KHR_copy_commands2. The same as `vkCmdCopyImage2`. */
    copyImage2KHR(pCopyImageInfo: S.VkCopyImageInfo2 | S.VkCopyImageInfo2Init): void;
    /** `vkCmdCopyBufferToImage2KHR`, from VK_KHR_copy_commands2. The same as `vkCmdCopyBufferToImage2`. */
    copyBufferToImage2KHR(pCopyBufferToImageInfo: S.VkCopyBufferToImageInfo2 | S.VkCopyBufferToImageInfo2Init): void;
    /** `vkCmdCopyImageToBuffer2KHR`, from VK_KHR_copy_commands2. The same as `vkCmdCopyImageToBuffer2`. */
    copyImageToBuffer2KHR(pCopyImageToBufferInfo: S.VkCopyImageToBufferInfo2 | S.VkCopyImageToBufferInfo2Init): void;
    /** `vkCmdBlitImage2KHR`, from VK_KHR_copy_commands2. The same as `vkCmdBlitImage2`. */
    blitImage2KHR(pBlitImageInfo: S.VkBlitImageInfo2 | S.VkBlitImageInfo2Init): void;
    /** `vkCmdResolveImage2KHR`, from VK_KHR_copy_commands2. The same as `vkCmdResolveImage2`. */
    resolveImage2KHR(pResolveImageInfo: S.VkResolveImageInfo2 | S.VkResolveImageInfo2Init): void;
    /** `vkCmdSetVertexInputEXT`, from VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object. */
    setVertexInputEXT(pVertexBindingDescriptions?: readonly (S.VkVertexInputBindingDescription2EXT | S.VkVertexInputBindingDescription2EXTInit)[] | R.StructBuffer<S.VkVertexInputBindingDescription2EXT> | S.VkVertexInputBindingDescription2EXT | S.VkVertexInputBindingDescription2EXTInit | null, pVertexAttributeDescriptions?: readonly (S.VkVertexInputAttributeDescription2EXT | S.VkVertexInputAttributeDescription2EXTInit)[] | R.StructBuffer<S.VkVertexInputAttributeDescription2EXT> | S.VkVertexInputAttributeDescription2EXT | S.VkVertexInputAttributeDescription2EXTInit | null): void;
    /** `vkCmdSubpassShadingHUAWEI`, from VK_HUAWEI_subpass_shading. */
    subpassShadingHUAWEI(): void;
    /** `vkCmdBindInvocationMaskHUAWEI`, from VK_HUAWEI_invocation_mask. */
    bindInvocationMaskHUAWEI(imageView: R.HandleValue<N.VkImageView>, imageLayout: N.VkImageLayout): void;
    /** `vkCmdSetPatchControlPointsEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. */
    setPatchControlPointsEXT(patchControlPoints: number): void;
    /** `vkCmdSetRasterizerDiscardEnableEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. The same as `vkCmdSetRasterizerDiscardEnable`. */
    setRasterizerDiscardEnableEXT(rasterizerDiscardEnable: R.Bool32): void;
    /** `vkCmdSetDepthBiasEnableEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. The same as `vkCmdSetDepthBiasEnable`. */
    setDepthBiasEnableEXT(depthBiasEnable: R.Bool32): void;
    /** `vkCmdSetLogicOpEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. */
    setLogicOpEXT(logicOp: N.VkLogicOp): void;
    /** `vkCmdSetPrimitiveRestartEnableEXT`, from VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object. The same as `vkCmdSetPrimitiveRestartEnable`. */
    setPrimitiveRestartEnableEXT(primitiveRestartEnable: R.Bool32): void;
    /** `vkCmdSetColorWriteEnableEXT`, from VK_EXT_color_write_enable. */
    setColorWriteEnableEXT(pColorWriteEnables: readonly (R.Bool32)[] | R.MemoryOf<"u32">): void;
    /** `vkCmdTraceRaysIndirect2KHR`, from VK_KHR_ray_tracing_maintenance1. */
    traceRaysIndirect2KHR(indirectDeviceAddress: bigint | number): void;
    /** `vkCmdDrawMultiEXT`, from VK_EXT_multi_draw. */
    drawMultiEXT(pVertexInfo: readonly (S.VkMultiDrawInfoEXT | S.VkMultiDrawInfoEXTInit)[] | R.StructBuffer<S.VkMultiDrawInfoEXT> | S.VkMultiDrawInfoEXT | S.VkMultiDrawInfoEXTInit | null, instanceCount: number, firstInstance: number, stride: number): void;
    /** `vkCmdDrawMultiIndexedEXT`, from VK_EXT_multi_draw. */
    drawMultiIndexedEXT(pIndexInfo: readonly (S.VkMultiDrawIndexedInfoEXT | S.VkMultiDrawIndexedInfoEXTInit)[] | R.StructBuffer<S.VkMultiDrawIndexedInfoEXT> | S.VkMultiDrawIndexedInfoEXT | S.VkMultiDrawIndexedInfoEXTInit | null, instanceCount: number, firstInstance: number, stride: number, pVertexOffset?: readonly (number)[] | R.MemoryOf<"i32"> | null): void;
    /** `vkCmdBuildMicromapsEXT`, from VK_EXT_opacity_micromap. */
    buildMicromapsEXT(pInfos: readonly (S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit)[] | R.StructBuffer<S.VkMicromapBuildInfoEXT> | S.VkMicromapBuildInfoEXT | S.VkMicromapBuildInfoEXTInit): void;
    /** `vkCmdCopyMicromapEXT`, from VK_EXT_opacity_micromap. */
    copyMicromapEXT(pInfo: S.VkCopyMicromapInfoEXT | S.VkCopyMicromapInfoEXTInit): void;
    /** `vkCmdCopyMicromapToMemoryEXT`, from VK_EXT_opacity_micromap. */
    copyMicromapToMemoryEXT(pInfo: S.VkCopyMicromapToMemoryInfoEXT | S.VkCopyMicromapToMemoryInfoEXTInit): void;
    /** `vkCmdCopyMemoryToMicromapEXT`, from VK_EXT_opacity_micromap. */
    copyMemoryToMicromapEXT(pInfo: S.VkCopyMemoryToMicromapInfoEXT | S.VkCopyMemoryToMicromapInfoEXTInit): void;
    /** `vkCmdWriteMicromapsPropertiesEXT`, from VK_EXT_opacity_micromap. */
    writeMicromapsPropertiesEXT(pMicromaps: readonly (R.HandleValue<N.VkMicromapEXT>)[] | R.MemoryOf<"u64">, queryType: N.VkQueryType, queryPool: N.VkQueryPool | number, firstQuery: number): void;
    /** `vkCmdDrawClusterHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
    drawClusterHUAWEI(groupCountX: number, groupCountY: number, groupCountZ: number): void;
    /** `vkCmdDrawClusterIndirectHUAWEI`, from VK_HUAWEI_cluster_culling_shader. */
    drawClusterIndirectHUAWEI(buffer: N.VkBuffer | number, offset: bigint | number): void;
    /** `vkCmdCopyMemoryIndirectNV`, from VK_NV_copy_memory_indirect. */
    copyMemoryIndirectNV(copyBufferAddress: bigint | number, copyCount: number, stride: number): void;
    /** `vkCmdCopyMemoryToImageIndirectNV`, from VK_NV_copy_memory_indirect. */
    copyMemoryToImageIndirectNV(copyBufferAddress: bigint | number, stride: number, dstImage: N.VkImage | number, dstImageLayout: N.VkImageLayout, pImageSubresources: readonly (S.VkImageSubresourceLayers | S.VkImageSubresourceLayersInit)[] | R.StructBuffer<S.VkImageSubresourceLayers> | S.VkImageSubresourceLayers | S.VkImageSubresourceLayersInit): void;
    /** `vkCmdDecompressMemoryNV`, from VK_NV_memory_decompression. */
    decompressMemoryNV(pDecompressMemoryRegions: readonly (S.VkDecompressMemoryRegionNV | S.VkDecompressMemoryRegionNVInit)[] | R.StructBuffer<S.VkDecompressMemoryRegionNV> | S.VkDecompressMemoryRegionNV | S.VkDecompressMemoryRegionNVInit): void;
    /** `vkCmdDecompressMemoryIndirectCountNV`, from VK_NV_memory_decompression. */
    decompressMemoryIndirectCountNV(indirectCommandsAddress: bigint | number, indirectCommandsCountAddress: bigint | number, stride: number): void;
    /** `vkCmdUpdatePipelineIndirectBufferNV`, from VK_NV_device_generated_commands_compute. */
    updatePipelineIndirectBufferNV(pipelineBindPoint: N.VkPipelineBindPoint, pipeline: N.VkPipeline | number): void;
    /** `vkCmdSetDepthClampEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setDepthClampEnableEXT(depthClampEnable: R.Bool32): void;
    /** `vkCmdSetPolygonModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setPolygonModeEXT(polygonMode: N.VkPolygonMode): void;
    /** `vkCmdSetRasterizationSamplesEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setRasterizationSamplesEXT(rasterizationSamples: N.VkSampleCountFlagBits): void;
    /** `vkCmdSetSampleMaskEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setSampleMaskEXT(samples: N.VkSampleCountFlagBits, pSampleMask?: readonly (number)[] | R.MemoryOf<"u32"> | null): void;
    /** `vkCmdSetAlphaToCoverageEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setAlphaToCoverageEnableEXT(alphaToCoverageEnable: R.Bool32): void;
    /** `vkCmdSetAlphaToOneEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setAlphaToOneEnableEXT(alphaToOneEnable: R.Bool32): void;
    /** `vkCmdSetLogicOpEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setLogicOpEnableEXT(logicOpEnable: R.Bool32): void;
    /** `vkCmdSetColorBlendEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setColorBlendEnableEXT(firstAttachment: number, pColorBlendEnables: readonly (R.Bool32)[] | R.MemoryOf<"u32">): void;
    /** `vkCmdSetColorBlendEquationEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setColorBlendEquationEXT(firstAttachment: number, pColorBlendEquations: readonly (S.VkColorBlendEquationEXT | S.VkColorBlendEquationEXTInit)[] | R.StructBuffer<S.VkColorBlendEquationEXT> | S.VkColorBlendEquationEXT | S.VkColorBlendEquationEXTInit): void;
    /** `vkCmdSetColorWriteMaskEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setColorWriteMaskEXT(firstAttachment: number, pColorWriteMasks: readonly (N.VkColorComponentFlags)[] | R.MemoryOf<"u32">): void;
    /** `vkCmdSetTessellationDomainOriginEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setTessellationDomainOriginEXT(domainOrigin: N.VkTessellationDomainOrigin): void;
    /** `vkCmdSetRasterizationStreamEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setRasterizationStreamEXT(rasterizationStream: number): void;
    /** `vkCmdSetConservativeRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setConservativeRasterizationModeEXT(conservativeRasterizationMode: N.VkConservativeRasterizationModeEXT): void;
    /** `vkCmdSetExtraPrimitiveOverestimationSizeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setExtraPrimitiveOverestimationSizeEXT(extraPrimitiveOverestimationSize: number): void;
    /** `vkCmdSetDepthClipEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setDepthClipEnableEXT(depthClipEnable: R.Bool32): void;
    /** `vkCmdSetSampleLocationsEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setSampleLocationsEnableEXT(sampleLocationsEnable: R.Bool32): void;
    /** `vkCmdSetColorBlendAdvancedEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setColorBlendAdvancedEXT(firstAttachment: number, pColorBlendAdvanced: readonly (S.VkColorBlendAdvancedEXT | S.VkColorBlendAdvancedEXTInit)[] | R.StructBuffer<S.VkColorBlendAdvancedEXT> | S.VkColorBlendAdvancedEXT | S.VkColorBlendAdvancedEXTInit): void;
    /** `vkCmdSetProvokingVertexModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setProvokingVertexModeEXT(provokingVertexMode: N.VkProvokingVertexModeEXT): void;
    /** `vkCmdSetLineRasterizationModeEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setLineRasterizationModeEXT(lineRasterizationMode: N.VkLineRasterizationMode): void;
    /** `vkCmdSetLineStippleEnableEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setLineStippleEnableEXT(stippledLineEnable: R.Bool32): void;
    /** `vkCmdSetDepthClipNegativeOneToOneEXT`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setDepthClipNegativeOneToOneEXT(negativeOneToOne: R.Bool32): void;
    /** `vkCmdSetViewportWScalingEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setViewportWScalingEnableNV(viewportWScalingEnable: R.Bool32): void;
    /** `vkCmdSetViewportSwizzleNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setViewportSwizzleNV(firstViewport: number, pViewportSwizzles: readonly (S.VkViewportSwizzleNV | S.VkViewportSwizzleNVInit)[] | R.StructBuffer<S.VkViewportSwizzleNV> | S.VkViewportSwizzleNV | S.VkViewportSwizzleNVInit): void;
    /** `vkCmdSetCoverageToColorEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setCoverageToColorEnableNV(coverageToColorEnable: R.Bool32): void;
    /** `vkCmdSetCoverageToColorLocationNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setCoverageToColorLocationNV(coverageToColorLocation: number): void;
    /** `vkCmdSetCoverageModulationModeNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setCoverageModulationModeNV(coverageModulationMode: N.VkCoverageModulationModeNV): void;
    /** `vkCmdSetCoverageModulationTableEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setCoverageModulationTableEnableNV(coverageModulationTableEnable: R.Bool32): void;
    /** `vkCmdSetCoverageModulationTableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setCoverageModulationTableNV(pCoverageModulationTable: readonly (number)[] | R.MemoryOf<"f32">): void;
    /** `vkCmdSetShadingRateImageEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setShadingRateImageEnableNV(shadingRateImageEnable: R.Bool32): void;
    /** `vkCmdSetRepresentativeFragmentTestEnableNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setRepresentativeFragmentTestEnableNV(representativeFragmentTestEnable: R.Bool32): void;
    /** `vkCmdSetCoverageReductionModeNV`, from VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object. */
    setCoverageReductionModeNV(coverageReductionMode: N.VkCoverageReductionModeNV): void;
    /** `vkCmdCopyTensorARM`, from VK_ARM_tensors. */
    copyTensorARM(pCopyTensorInfo: S.VkCopyTensorInfoARM | S.VkCopyTensorInfoARMInit): void;
    /** `vkCmdOpticalFlowExecuteNV`, from VK_NV_optical_flow. */
    opticalFlowExecuteNV(session: N.VkOpticalFlowSessionNV | number, pExecuteInfo: S.VkOpticalFlowExecuteInfoNV | S.VkOpticalFlowExecuteInfoNVInit): void;
    /** `vkCmdBindIndexBuffer2KHR`, from VK_KHR_maintenance5. The same as `vkCmdBindIndexBuffer2`. */
    bindIndexBuffer2KHR(buffer: R.HandleValue<N.VkBuffer>, offset: bigint | number, size: bigint | number, indexType: N.VkIndexType): void;
    /** `vkCmdBindShadersEXT`, from VK_EXT_shader_object. */
    bindShadersEXT(pStages: readonly (N.VkShaderStageFlagBits)[] | R.MemoryOf<"u32">, pShaders?: readonly (R.HandleValue<N.VkShaderEXT>)[] | R.MemoryOf<"u64"> | null): void;
    /** `vkCmdSetDepthClampRangeEXT`, from VK_EXT_shader_object or VK_EXT_depth_clamp_control. */
    setDepthClampRangeEXT(depthClampMode: N.VkDepthClampModeEXT, pDepthClampRange?: S.VkDepthClampRangeEXT | S.VkDepthClampRangeEXTInit | null): void;
    /** `vkCmdConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector. */
    convertCooperativeVectorMatrixNV(pInfos: readonly (S.VkConvertCooperativeVectorMatrixInfoNV | S.VkConvertCooperativeVectorMatrixInfoNVInit)[] | R.StructBuffer<S.VkConvertCooperativeVectorMatrixInfoNV> | S.VkConvertCooperativeVectorMatrixInfoNV | S.VkConvertCooperativeVectorMatrixInfoNVInit): void;
    /** `vkCmdDispatchDataGraphARM`, from VK_ARM_data_graph. */
    dispatchDataGraphARM(session: N.VkDataGraphPipelineSessionARM | number, pInfo?: S.VkDataGraphPipelineDispatchInfoARM | S.VkDataGraphPipelineDispatchInfoARMInit | null): void;
    /** `vkCmdSetAttachmentFeedbackLoopEnableEXT`, from VK_EXT_attachment_feedback_loop_dynamic_state. */
    setAttachmentFeedbackLoopEnableEXT(aspectMask?: N.VkImageAspectFlags): void;
    /** `vkCmdSetLineStippleKHR`, from VK_KHR_line_rasterization. The same as `vkCmdSetLineStipple`. */
    setLineStippleKHR(lineStippleFactor: number, lineStipplePattern: number): void;
    /** `vkCmdBindDescriptorSets2KHR`, from VK_KHR_maintenance6. The same as `vkCmdBindDescriptorSets2`. */
    bindDescriptorSets2KHR(pBindDescriptorSetsInfo: S.VkBindDescriptorSetsInfo | S.VkBindDescriptorSetsInfoInit): void;
    /** `vkCmdPushConstants2KHR`, from VK_KHR_maintenance6. The same as `vkCmdPushConstants2`. */
    pushConstants2KHR(pPushConstantsInfo: S.VkPushConstantsInfo | S.VkPushConstantsInfoInit): void;
    /** `vkCmdPushDescriptorSet2KHR`, from VK_KHR_maintenance6. The same as `vkCmdPushDescriptorSet2`. */
    pushDescriptorSet2KHR(pPushDescriptorSetInfo: S.VkPushDescriptorSetInfo | S.VkPushDescriptorSetInfoInit): void;
    /** `vkCmdPushDescriptorSetWithTemplate2KHR`, from VK_KHR_maintenance6. The same as `vkCmdPushDescriptorSetWithTemplate2`. */
    pushDescriptorSetWithTemplate2KHR(pPushDescriptorSetWithTemplateInfo: S.VkPushDescriptorSetWithTemplateInfo | S.VkPushDescriptorSetWithTemplateInfoInit): void;
    /** `vkCmdSetDescriptorBufferOffsets2EXT`, from VK_KHR_maintenance6. */
    setDescriptorBufferOffsets2EXT(pSetDescriptorBufferOffsetsInfo: S.VkSetDescriptorBufferOffsetsInfoEXT | S.VkSetDescriptorBufferOffsetsInfoEXTInit): void;
    /** `vkCmdBindDescriptorBufferEmbeddedSamplers2EXT`, from VK_KHR_maintenance6. */
    bindDescriptorBufferEmbeddedSamplers2EXT(pBindDescriptorBufferEmbeddedSamplersInfo: S.VkBindDescriptorBufferEmbeddedSamplersInfoEXT | S.VkBindDescriptorBufferEmbeddedSamplersInfoEXTInit): void;
    /** `vkCmdBindTileMemoryQCOM`, from VK_QCOM_tile_memory_heap. */
    bindTileMemoryQCOM(pTileMemoryBindInfo?: S.VkTileMemoryBindInfoQCOM | S.VkTileMemoryBindInfoQCOMInit | null): void;
    /** `vkCmdCopyMemoryIndirectKHR`, from VK_KHR_copy_memory_indirect. */
    copyMemoryIndirectKHR(pCopyMemoryIndirectInfo: S.VkCopyMemoryIndirectInfoKHR | S.VkCopyMemoryIndirectInfoKHRInit): void;
    /** `vkCmdCopyMemoryToImageIndirectKHR`, from VK_KHR_copy_memory_indirect. */
    copyMemoryToImageIndirectKHR(pCopyMemoryToImageIndirectInfo: S.VkCopyMemoryToImageIndirectInfoKHR | S.VkCopyMemoryToImageIndirectInfoKHRInit): void;
    /** `vkCmdDecompressMemoryEXT`, from VK_EXT_memory_decompression. */
    decompressMemoryEXT(pDecompressMemoryInfoEXT: S.VkDecompressMemoryInfoEXT | S.VkDecompressMemoryInfoEXTInit): void;
    /** `vkCmdDecompressMemoryIndirectCountEXT`, from VK_EXT_memory_decompression. */
    decompressMemoryIndirectCountEXT(decompressionMethod: N.VkMemoryDecompressionMethodFlagsEXT | number, indirectCommandsAddress: bigint | number, indirectCommandsCountAddress: bigint | number, maxDecompressionCount: number, stride: number): void;
    /** `vkCmdBuildClusterAccelerationStructureIndirectNV`, from VK_NV_cluster_acceleration_structure. */
    buildClusterAccelerationStructureIndirectNV(pCommandInfos: S.VkClusterAccelerationStructureCommandsInfoNV | S.VkClusterAccelerationStructureCommandsInfoNVInit): void;
    /** `vkCmdBuildPartitionedAccelerationStructuresNV`, from VK_NV_partitioned_acceleration_structure. */
    buildPartitionedAccelerationStructuresNV(pBuildInfo: S.VkBuildPartitionedAccelerationStructureInfoNV | S.VkBuildPartitionedAccelerationStructureInfoNVInit): void;
    /** `vkCmdPreprocessGeneratedCommandsEXT`, from VK_EXT_device_generated_commands. */
    preprocessGeneratedCommandsEXT(pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoEXT | S.VkGeneratedCommandsInfoEXTInit, stateCommandBuffer: R.VkCommandBuffer): void;
    /** `vkCmdExecuteGeneratedCommandsEXT`, from VK_EXT_device_generated_commands. */
    executeGeneratedCommandsEXT(isPreprocessed: R.Bool32, pGeneratedCommandsInfo: S.VkGeneratedCommandsInfoEXT | S.VkGeneratedCommandsInfoEXTInit): void;
    /** `vkCmdEndRendering2EXT`, from VK_EXT_fragment_density_map_offset. The same as `vkCmdEndRendering2KHR`. */
    endRendering2EXT(pRenderingEndInfo?: S.VkRenderingEndInfoKHR | S.VkRenderingEndInfoKHRInit | null): void;
    /** `vkCmdBeginCustomResolveEXT`, from VK_EXT_custom_resolve. */
    beginCustomResolveEXT(pBeginCustomResolveInfo?: S.VkBeginCustomResolveInfoEXT | S.VkBeginCustomResolveInfoEXTInit | null): void;
    /** `vkCmdEndRendering2KHR`, from VK_KHR_maintenance10. */
    endRendering2KHR(pRenderingEndInfo?: S.VkRenderingEndInfoKHR | S.VkRenderingEndInfoKHRInit | null): void;
    /** `vkCmdSetComputeOccupancyPriorityNV`, from VK_NV_compute_occupancy_priority. */
    setComputeOccupancyPriorityNV(pParameters: S.VkComputeOccupancyPriorityParametersNV | S.VkComputeOccupancyPriorityParametersNVInit): void;
  }
  interface VkExternalComputeQueueNV {
    /** `vkGetExternalComputeQueueDataNV`, from VK_NV_external_compute_queue. */
    getExternalComputeQueueDataNV(pData: R.Memory, params?: S.VkExternalComputeQueueDataParamsNV | S.VkExternalComputeQueueDataParamsNVInit): S.VkExternalComputeQueueDataParamsNV;
  }
}

export interface GlobalMethods {
  /** `vkCreateInstance`, from Vulkan 1.0. */
  createInstance(pCreateInfo: S.VkInstanceCreateInfo | S.VkInstanceCreateInfoInit, allocator?: S.VkAllocationCallbacks | S.VkAllocationCallbacksInit | null): R.VkInstance;
  /** `vkEnumerateInstanceExtensionProperties`, from Vulkan 1.0. */
  enumerateInstanceExtensionProperties(pLayerName?: string | Uint8Array | null, pProperties?: (index: number) => S.VkExtensionPropertiesInit): S.VkExtensionProperties[];
  /** `vkEnumerateInstanceLayerProperties`, from Vulkan 1.0. */
  enumerateInstanceLayerProperties(pProperties?: (index: number) => S.VkLayerPropertiesInit): S.VkLayerProperties[];
  /** `vkEnumerateInstanceVersion`, from Vulkan 1.1. */
  enumerateInstanceVersion(): number;
}

export type CommandName =
  | "vkCreateInstance"
  | "vkDestroyInstance"
  | "vkEnumeratePhysicalDevices"
  | "vkGetPhysicalDeviceFeatures"
  | "vkGetPhysicalDeviceFormatProperties"
  | "vkGetPhysicalDeviceImageFormatProperties"
  | "vkGetPhysicalDeviceProperties"
  | "vkGetPhysicalDeviceQueueFamilyProperties"
  | "vkGetPhysicalDeviceMemoryProperties"
  | "vkGetInstanceProcAddr"
  | "vkGetDeviceProcAddr"
  | "vkCreateDevice"
  | "vkDestroyDevice"
  | "vkEnumerateInstanceExtensionProperties"
  | "vkEnumerateDeviceExtensionProperties"
  | "vkEnumerateInstanceLayerProperties"
  | "vkEnumerateDeviceLayerProperties"
  | "vkGetDeviceQueue"
  | "vkQueueSubmit"
  | "vkQueueWaitIdle"
  | "vkDeviceWaitIdle"
  | "vkAllocateMemory"
  | "vkFreeMemory"
  | "vkMapMemory"
  | "vkUnmapMemory"
  | "vkFlushMappedMemoryRanges"
  | "vkInvalidateMappedMemoryRanges"
  | "vkGetDeviceMemoryCommitment"
  | "vkBindBufferMemory"
  | "vkBindImageMemory"
  | "vkGetBufferMemoryRequirements"
  | "vkGetImageMemoryRequirements"
  | "vkGetImageSparseMemoryRequirements"
  | "vkGetPhysicalDeviceSparseImageFormatProperties"
  | "vkQueueBindSparse"
  | "vkCreateFence"
  | "vkDestroyFence"
  | "vkResetFences"
  | "vkGetFenceStatus"
  | "vkWaitForFences"
  | "vkCreateSemaphore"
  | "vkDestroySemaphore"
  | "vkCreateQueryPool"
  | "vkDestroyQueryPool"
  | "vkGetQueryPoolResults"
  | "vkCreateBuffer"
  | "vkDestroyBuffer"
  | "vkCreateImage"
  | "vkDestroyImage"
  | "vkGetImageSubresourceLayout"
  | "vkCreateImageView"
  | "vkDestroyImageView"
  | "vkCreateCommandPool"
  | "vkDestroyCommandPool"
  | "vkResetCommandPool"
  | "vkAllocateCommandBuffers"
  | "vkFreeCommandBuffers"
  | "vkBeginCommandBuffer"
  | "vkEndCommandBuffer"
  | "vkResetCommandBuffer"
  | "vkCmdCopyBuffer"
  | "vkCmdCopyImage"
  | "vkCmdCopyBufferToImage"
  | "vkCmdCopyImageToBuffer"
  | "vkCmdUpdateBuffer"
  | "vkCmdFillBuffer"
  | "vkCmdPipelineBarrier"
  | "vkCmdBeginQuery"
  | "vkCmdEndQuery"
  | "vkCmdResetQueryPool"
  | "vkCmdWriteTimestamp"
  | "vkCmdCopyQueryPoolResults"
  | "vkCmdExecuteCommands"
  | "vkCreateEvent"
  | "vkDestroyEvent"
  | "vkGetEventStatus"
  | "vkSetEvent"
  | "vkResetEvent"
  | "vkCreateBufferView"
  | "vkDestroyBufferView"
  | "vkCreateShaderModule"
  | "vkDestroyShaderModule"
  | "vkCreatePipelineCache"
  | "vkDestroyPipelineCache"
  | "vkGetPipelineCacheData"
  | "vkMergePipelineCaches"
  | "vkCreateComputePipelines"
  | "vkDestroyPipeline"
  | "vkCreatePipelineLayout"
  | "vkDestroyPipelineLayout"
  | "vkCreateSampler"
  | "vkDestroySampler"
  | "vkCreateDescriptorSetLayout"
  | "vkDestroyDescriptorSetLayout"
  | "vkCreateDescriptorPool"
  | "vkDestroyDescriptorPool"
  | "vkResetDescriptorPool"
  | "vkAllocateDescriptorSets"
  | "vkFreeDescriptorSets"
  | "vkUpdateDescriptorSets"
  | "vkCmdBindPipeline"
  | "vkCmdBindDescriptorSets"
  | "vkCmdClearColorImage"
  | "vkCmdDispatch"
  | "vkCmdDispatchIndirect"
  | "vkCmdSetEvent"
  | "vkCmdResetEvent"
  | "vkCmdWaitEvents"
  | "vkCmdPushConstants"
  | "vkCreateGraphicsPipelines"
  | "vkCreateFramebuffer"
  | "vkDestroyFramebuffer"
  | "vkCreateRenderPass"
  | "vkDestroyRenderPass"
  | "vkGetRenderAreaGranularity"
  | "vkCmdSetViewport"
  | "vkCmdSetScissor"
  | "vkCmdSetLineWidth"
  | "vkCmdSetDepthBias"
  | "vkCmdSetBlendConstants"
  | "vkCmdSetDepthBounds"
  | "vkCmdSetStencilCompareMask"
  | "vkCmdSetStencilWriteMask"
  | "vkCmdSetStencilReference"
  | "vkCmdBindIndexBuffer"
  | "vkCmdBindVertexBuffers"
  | "vkCmdDraw"
  | "vkCmdDrawIndexed"
  | "vkCmdDrawIndirect"
  | "vkCmdDrawIndexedIndirect"
  | "vkCmdBlitImage"
  | "vkCmdClearDepthStencilImage"
  | "vkCmdClearAttachments"
  | "vkCmdResolveImage"
  | "vkCmdBeginRenderPass"
  | "vkCmdNextSubpass"
  | "vkCmdEndRenderPass"
  | "vkEnumerateInstanceVersion"
  | "vkBindBufferMemory2"
  | "vkBindImageMemory2"
  | "vkGetDeviceGroupPeerMemoryFeatures"
  | "vkCmdSetDeviceMask"
  | "vkEnumeratePhysicalDeviceGroups"
  | "vkGetImageMemoryRequirements2"
  | "vkGetBufferMemoryRequirements2"
  | "vkGetImageSparseMemoryRequirements2"
  | "vkGetPhysicalDeviceFeatures2"
  | "vkGetPhysicalDeviceProperties2"
  | "vkGetPhysicalDeviceFormatProperties2"
  | "vkGetPhysicalDeviceImageFormatProperties2"
  | "vkGetPhysicalDeviceQueueFamilyProperties2"
  | "vkGetPhysicalDeviceMemoryProperties2"
  | "vkGetPhysicalDeviceSparseImageFormatProperties2"
  | "vkTrimCommandPool"
  | "vkGetDeviceQueue2"
  | "vkGetPhysicalDeviceExternalBufferProperties"
  | "vkGetPhysicalDeviceExternalFenceProperties"
  | "vkGetPhysicalDeviceExternalSemaphoreProperties"
  | "vkCmdDispatchBase"
  | "vkCreateDescriptorUpdateTemplate"
  | "vkDestroyDescriptorUpdateTemplate"
  | "vkUpdateDescriptorSetWithTemplate"
  | "vkGetDescriptorSetLayoutSupport"
  | "vkCreateSamplerYcbcrConversion"
  | "vkDestroySamplerYcbcrConversion"
  | "vkResetQueryPool"
  | "vkGetSemaphoreCounterValue"
  | "vkWaitSemaphores"
  | "vkSignalSemaphore"
  | "vkGetBufferDeviceAddress"
  | "vkGetBufferOpaqueCaptureAddress"
  | "vkGetDeviceMemoryOpaqueCaptureAddress"
  | "vkCmdDrawIndirectCount"
  | "vkCmdDrawIndexedIndirectCount"
  | "vkCreateRenderPass2"
  | "vkCmdBeginRenderPass2"
  | "vkCmdNextSubpass2"
  | "vkCmdEndRenderPass2"
  | "vkGetPhysicalDeviceToolProperties"
  | "vkCreatePrivateDataSlot"
  | "vkDestroyPrivateDataSlot"
  | "vkSetPrivateData"
  | "vkGetPrivateData"
  | "vkCmdPipelineBarrier2"
  | "vkCmdWriteTimestamp2"
  | "vkQueueSubmit2"
  | "vkCmdCopyBuffer2"
  | "vkCmdCopyImage2"
  | "vkCmdCopyBufferToImage2"
  | "vkCmdCopyImageToBuffer2"
  | "vkGetDeviceBufferMemoryRequirements"
  | "vkGetDeviceImageMemoryRequirements"
  | "vkGetDeviceImageSparseMemoryRequirements"
  | "vkCmdSetEvent2"
  | "vkCmdResetEvent2"
  | "vkCmdWaitEvents2"
  | "vkCmdBlitImage2"
  | "vkCmdResolveImage2"
  | "vkCmdBeginRendering"
  | "vkCmdEndRendering"
  | "vkCmdSetCullMode"
  | "vkCmdSetFrontFace"
  | "vkCmdSetPrimitiveTopology"
  | "vkCmdSetViewportWithCount"
  | "vkCmdSetScissorWithCount"
  | "vkCmdBindVertexBuffers2"
  | "vkCmdSetDepthTestEnable"
  | "vkCmdSetDepthWriteEnable"
  | "vkCmdSetDepthCompareOp"
  | "vkCmdSetDepthBoundsTestEnable"
  | "vkCmdSetStencilTestEnable"
  | "vkCmdSetStencilOp"
  | "vkCmdSetRasterizerDiscardEnable"
  | "vkCmdSetDepthBiasEnable"
  | "vkCmdSetPrimitiveRestartEnable"
  | "vkMapMemory2"
  | "vkUnmapMemory2"
  | "vkGetDeviceImageSubresourceLayout"
  | "vkGetImageSubresourceLayout2"
  | "vkCopyMemoryToImage"
  | "vkCopyImageToMemory"
  | "vkCopyImageToImage"
  | "vkTransitionImageLayout"
  | "vkCmdPushDescriptorSet"
  | "vkCmdPushDescriptorSetWithTemplate"
  | "vkCmdBindDescriptorSets2"
  | "vkCmdPushConstants2"
  | "vkCmdPushDescriptorSet2"
  | "vkCmdPushDescriptorSetWithTemplate2"
  | "vkCmdSetLineStipple"
  | "vkCmdBindIndexBuffer2"
  | "vkGetRenderingAreaGranularity"
  | "vkCmdSetRenderingAttachmentLocations"
  | "vkCmdSetRenderingInputAttachmentIndices"
  | "vkDestroySurfaceKHR"
  | "vkGetPhysicalDeviceSurfaceSupportKHR"
  | "vkGetPhysicalDeviceSurfaceCapabilitiesKHR"
  | "vkGetPhysicalDeviceSurfaceFormatsKHR"
  | "vkGetPhysicalDeviceSurfacePresentModesKHR"
  | "vkCreateSwapchainKHR"
  | "vkDestroySwapchainKHR"
  | "vkGetSwapchainImagesKHR"
  | "vkAcquireNextImageKHR"
  | "vkQueuePresentKHR"
  | "vkGetDeviceGroupPresentCapabilitiesKHR"
  | "vkGetDeviceGroupSurfacePresentModesKHR"
  | "vkGetPhysicalDevicePresentRectanglesKHR"
  | "vkAcquireNextImage2KHR"
  | "vkGetPhysicalDeviceDisplayPropertiesKHR"
  | "vkGetPhysicalDeviceDisplayPlanePropertiesKHR"
  | "vkGetDisplayPlaneSupportedDisplaysKHR"
  | "vkGetDisplayModePropertiesKHR"
  | "vkCreateDisplayModeKHR"
  | "vkGetDisplayPlaneCapabilitiesKHR"
  | "vkCreateDisplayPlaneSurfaceKHR"
  | "vkCreateSharedSwapchainsKHR"
  | "vkCreateXlibSurfaceKHR"
  | "vkGetPhysicalDeviceXlibPresentationSupportKHR"
  | "vkCreateXcbSurfaceKHR"
  | "vkGetPhysicalDeviceXcbPresentationSupportKHR"
  | "vkCreateWaylandSurfaceKHR"
  | "vkGetPhysicalDeviceWaylandPresentationSupportKHR"
  | "vkCreateAndroidSurfaceKHR"
  | "vkCreateWin32SurfaceKHR"
  | "vkGetPhysicalDeviceWin32PresentationSupportKHR"
  | "vkCreateDebugReportCallbackEXT"
  | "vkDestroyDebugReportCallbackEXT"
  | "vkDebugReportMessageEXT"
  | "vkDebugMarkerSetObjectTagEXT"
  | "vkDebugMarkerSetObjectNameEXT"
  | "vkCmdDebugMarkerBeginEXT"
  | "vkCmdDebugMarkerEndEXT"
  | "vkCmdDebugMarkerInsertEXT"
  | "vkGetPhysicalDeviceVideoCapabilitiesKHR"
  | "vkGetPhysicalDeviceVideoFormatPropertiesKHR"
  | "vkCreateVideoSessionKHR"
  | "vkDestroyVideoSessionKHR"
  | "vkGetVideoSessionMemoryRequirementsKHR"
  | "vkBindVideoSessionMemoryKHR"
  | "vkCreateVideoSessionParametersKHR"
  | "vkUpdateVideoSessionParametersKHR"
  | "vkDestroyVideoSessionParametersKHR"
  | "vkCmdBeginVideoCodingKHR"
  | "vkCmdEndVideoCodingKHR"
  | "vkCmdControlVideoCodingKHR"
  | "vkCmdDecodeVideoKHR"
  | "vkCmdBindTransformFeedbackBuffersEXT"
  | "vkCmdBeginTransformFeedbackEXT"
  | "vkCmdEndTransformFeedbackEXT"
  | "vkCmdBeginQueryIndexedEXT"
  | "vkCmdEndQueryIndexedEXT"
  | "vkCmdDrawIndirectByteCountEXT"
  | "vkCreateCuModuleNVX"
  | "vkCreateCuFunctionNVX"
  | "vkDestroyCuModuleNVX"
  | "vkDestroyCuFunctionNVX"
  | "vkCmdCuLaunchKernelNVX"
  | "vkGetImageViewHandleNVX"
  | "vkGetImageViewHandle64NVX"
  | "vkGetImageViewAddressNVX"
  | "vkGetDeviceCombinedImageSamplerIndexNVX"
  | "vkCmdDrawIndirectCountAMD"
  | "vkCmdDrawIndexedIndirectCountAMD"
  | "vkGetShaderInfoAMD"
  | "vkCmdBeginRenderingKHR"
  | "vkCmdEndRenderingKHR"
  | "vkCreateStreamDescriptorSurfaceGGP"
  | "vkGetPhysicalDeviceExternalImageFormatPropertiesNV"
  | "vkGetMemoryWin32HandleNV"
  | "vkGetPhysicalDeviceFeatures2KHR"
  | "vkGetPhysicalDeviceProperties2KHR"
  | "vkGetPhysicalDeviceFormatProperties2KHR"
  | "vkGetPhysicalDeviceImageFormatProperties2KHR"
  | "vkGetPhysicalDeviceQueueFamilyProperties2KHR"
  | "vkGetPhysicalDeviceMemoryProperties2KHR"
  | "vkGetPhysicalDeviceSparseImageFormatProperties2KHR"
  | "vkGetDeviceGroupPeerMemoryFeaturesKHR"
  | "vkCmdSetDeviceMaskKHR"
  | "vkCmdDispatchBaseKHR"
  | "vkCreateViSurfaceNN"
  | "vkTrimCommandPoolKHR"
  | "vkEnumeratePhysicalDeviceGroupsKHR"
  | "vkGetPhysicalDeviceExternalBufferPropertiesKHR"
  | "vkGetMemoryWin32HandleKHR"
  | "vkGetMemoryWin32HandlePropertiesKHR"
  | "vkGetMemoryFdKHR"
  | "vkGetMemoryFdPropertiesKHR"
  | "vkGetPhysicalDeviceExternalSemaphorePropertiesKHR"
  | "vkImportSemaphoreWin32HandleKHR"
  | "vkGetSemaphoreWin32HandleKHR"
  | "vkImportSemaphoreFdKHR"
  | "vkGetSemaphoreFdKHR"
  | "vkCmdPushDescriptorSetKHR"
  | "vkCmdPushDescriptorSetWithTemplateKHR"
  | "vkCmdBeginConditionalRenderingEXT"
  | "vkCmdEndConditionalRenderingEXT"
  | "vkCreateDescriptorUpdateTemplateKHR"
  | "vkDestroyDescriptorUpdateTemplateKHR"
  | "vkUpdateDescriptorSetWithTemplateKHR"
  | "vkCmdSetViewportWScalingNV"
  | "vkReleaseDisplayEXT"
  | "vkAcquireXlibDisplayEXT"
  | "vkGetRandROutputDisplayEXT"
  | "vkGetPhysicalDeviceSurfaceCapabilities2EXT"
  | "vkDisplayPowerControlEXT"
  | "vkRegisterDeviceEventEXT"
  | "vkRegisterDisplayEventEXT"
  | "vkGetSwapchainCounterEXT"
  | "vkGetRefreshCycleDurationGOOGLE"
  | "vkGetPastPresentationTimingGOOGLE"
  | "vkCmdSetDiscardRectangleEXT"
  | "vkCmdSetDiscardRectangleEnableEXT"
  | "vkCmdSetDiscardRectangleModeEXT"
  | "vkSetHdrMetadataEXT"
  | "vkCreateRenderPass2KHR"
  | "vkCmdBeginRenderPass2KHR"
  | "vkCmdNextSubpass2KHR"
  | "vkCmdEndRenderPass2KHR"
  | "vkGetSwapchainStatusKHR"
  | "vkGetPhysicalDeviceExternalFencePropertiesKHR"
  | "vkImportFenceWin32HandleKHR"
  | "vkGetFenceWin32HandleKHR"
  | "vkImportFenceFdKHR"
  | "vkGetFenceFdKHR"
  | "vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR"
  | "vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR"
  | "vkAcquireProfilingLockKHR"
  | "vkReleaseProfilingLockKHR"
  | "vkGetPhysicalDeviceSurfaceCapabilities2KHR"
  | "vkGetPhysicalDeviceSurfaceFormats2KHR"
  | "vkGetPhysicalDeviceDisplayProperties2KHR"
  | "vkGetPhysicalDeviceDisplayPlaneProperties2KHR"
  | "vkGetDisplayModeProperties2KHR"
  | "vkGetDisplayPlaneCapabilities2KHR"
  | "vkCreateIOSSurfaceMVK"
  | "vkCreateMacOSSurfaceMVK"
  | "vkSetDebugUtilsObjectNameEXT"
  | "vkSetDebugUtilsObjectTagEXT"
  | "vkQueueBeginDebugUtilsLabelEXT"
  | "vkQueueEndDebugUtilsLabelEXT"
  | "vkQueueInsertDebugUtilsLabelEXT"
  | "vkCmdBeginDebugUtilsLabelEXT"
  | "vkCmdEndDebugUtilsLabelEXT"
  | "vkCmdInsertDebugUtilsLabelEXT"
  | "vkCreateDebugUtilsMessengerEXT"
  | "vkDestroyDebugUtilsMessengerEXT"
  | "vkSubmitDebugUtilsMessageEXT"
  | "vkGetAndroidHardwareBufferPropertiesANDROID"
  | "vkGetMemoryAndroidHardwareBufferANDROID"
  | "vkCreateExecutionGraphPipelinesAMDX"
  | "vkGetExecutionGraphPipelineScratchSizeAMDX"
  | "vkGetExecutionGraphPipelineNodeIndexAMDX"
  | "vkCmdInitializeGraphScratchMemoryAMDX"
  | "vkCmdDispatchGraphAMDX"
  | "vkCmdDispatchGraphIndirectAMDX"
  | "vkCmdDispatchGraphIndirectCountAMDX"
  | "vkWriteSamplerDescriptorsEXT"
  | "vkWriteResourceDescriptorsEXT"
  | "vkCmdBindSamplerHeapEXT"
  | "vkCmdBindResourceHeapEXT"
  | "vkCmdPushDataEXT"
  | "vkGetImageOpaqueCaptureDataEXT"
  | "vkGetPhysicalDeviceDescriptorSizeEXT"
  | "vkRegisterCustomBorderColorEXT"
  | "vkUnregisterCustomBorderColorEXT"
  | "vkGetTensorOpaqueCaptureDataARM"
  | "vkCmdSetSampleLocationsEXT"
  | "vkGetPhysicalDeviceMultisamplePropertiesEXT"
  | "vkGetImageMemoryRequirements2KHR"
  | "vkGetBufferMemoryRequirements2KHR"
  | "vkGetImageSparseMemoryRequirements2KHR"
  | "vkCreateAccelerationStructureKHR"
  | "vkDestroyAccelerationStructureKHR"
  | "vkCmdBuildAccelerationStructuresKHR"
  | "vkCmdBuildAccelerationStructuresIndirectKHR"
  | "vkBuildAccelerationStructuresKHR"
  | "vkCopyAccelerationStructureKHR"
  | "vkCopyAccelerationStructureToMemoryKHR"
  | "vkCopyMemoryToAccelerationStructureKHR"
  | "vkWriteAccelerationStructuresPropertiesKHR"
  | "vkCmdCopyAccelerationStructureKHR"
  | "vkCmdCopyAccelerationStructureToMemoryKHR"
  | "vkCmdCopyMemoryToAccelerationStructureKHR"
  | "vkGetAccelerationStructureDeviceAddressKHR"
  | "vkCmdWriteAccelerationStructuresPropertiesKHR"
  | "vkGetDeviceAccelerationStructureCompatibilityKHR"
  | "vkGetAccelerationStructureBuildSizesKHR"
  | "vkCmdTraceRaysKHR"
  | "vkCreateRayTracingPipelinesKHR"
  | "vkGetRayTracingShaderGroupHandlesKHR"
  | "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR"
  | "vkCmdTraceRaysIndirectKHR"
  | "vkGetRayTracingShaderGroupStackSizeKHR"
  | "vkCmdSetRayTracingPipelineStackSizeKHR"
  | "vkCreateSamplerYcbcrConversionKHR"
  | "vkDestroySamplerYcbcrConversionKHR"
  | "vkBindBufferMemory2KHR"
  | "vkBindImageMemory2KHR"
  | "vkGetImageDrmFormatModifierPropertiesEXT"
  | "vkCreateValidationCacheEXT"
  | "vkDestroyValidationCacheEXT"
  | "vkMergeValidationCachesEXT"
  | "vkGetValidationCacheDataEXT"
  | "vkCmdBindShadingRateImageNV"
  | "vkCmdSetViewportShadingRatePaletteNV"
  | "vkCmdSetCoarseSampleOrderNV"
  | "vkCreateAccelerationStructureNV"
  | "vkDestroyAccelerationStructureNV"
  | "vkGetAccelerationStructureMemoryRequirementsNV"
  | "vkBindAccelerationStructureMemoryNV"
  | "vkCmdBuildAccelerationStructureNV"
  | "vkCmdCopyAccelerationStructureNV"
  | "vkCmdTraceRaysNV"
  | "vkCreateRayTracingPipelinesNV"
  | "vkGetRayTracingShaderGroupHandlesNV"
  | "vkGetAccelerationStructureHandleNV"
  | "vkCmdWriteAccelerationStructuresPropertiesNV"
  | "vkCompileDeferredNV"
  | "vkGetDescriptorSetLayoutSupportKHR"
  | "vkCmdDrawIndirectCountKHR"
  | "vkCmdDrawIndexedIndirectCountKHR"
  | "vkGetMemoryHostPointerPropertiesEXT"
  | "vkCmdWriteBufferMarkerAMD"
  | "vkCmdWriteBufferMarker2AMD"
  | "vkGetPhysicalDeviceCalibrateableTimeDomainsEXT"
  | "vkGetCalibratedTimestampsEXT"
  | "vkCmdDrawMeshTasksNV"
  | "vkCmdDrawMeshTasksIndirectNV"
  | "vkCmdDrawMeshTasksIndirectCountNV"
  | "vkCmdSetExclusiveScissorEnableNV"
  | "vkCmdSetExclusiveScissorNV"
  | "vkCmdSetCheckpointNV"
  | "vkGetQueueCheckpointDataNV"
  | "vkGetQueueCheckpointData2NV"
  | "vkGetSemaphoreCounterValueKHR"
  | "vkWaitSemaphoresKHR"
  | "vkSignalSemaphoreKHR"
  | "vkSetSwapchainPresentTimingQueueSizeEXT"
  | "vkGetSwapchainTimingPropertiesEXT"
  | "vkGetSwapchainTimeDomainPropertiesEXT"
  | "vkGetPastPresentationTimingEXT"
  | "vkInitializePerformanceApiINTEL"
  | "vkUninitializePerformanceApiINTEL"
  | "vkCmdSetPerformanceMarkerINTEL"
  | "vkCmdSetPerformanceStreamMarkerINTEL"
  | "vkCmdSetPerformanceOverrideINTEL"
  | "vkAcquirePerformanceConfigurationINTEL"
  | "vkReleasePerformanceConfigurationINTEL"
  | "vkQueueSetPerformanceConfigurationINTEL"
  | "vkGetPerformanceParameterINTEL"
  | "vkSetLocalDimmingAMD"
  | "vkCreateImagePipeSurfaceFUCHSIA"
  | "vkCreateMetalSurfaceEXT"
  | "vkGetPhysicalDeviceFragmentShadingRatesKHR"
  | "vkCmdSetFragmentShadingRateKHR"
  | "vkCmdSetRenderingAttachmentLocationsKHR"
  | "vkCmdSetRenderingInputAttachmentIndicesKHR"
  | "vkGetBufferDeviceAddressEXT"
  | "vkGetPhysicalDeviceToolPropertiesEXT"
  | "vkWaitForPresentKHR"
  | "vkGetPhysicalDeviceCooperativeMatrixPropertiesNV"
  | "vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV"
  | "vkGetPhysicalDeviceSurfacePresentModes2EXT"
  | "vkAcquireFullScreenExclusiveModeEXT"
  | "vkReleaseFullScreenExclusiveModeEXT"
  | "vkGetDeviceGroupSurfacePresentModes2EXT"
  | "vkCreateHeadlessSurfaceEXT"
  | "vkGetBufferDeviceAddressKHR"
  | "vkGetBufferOpaqueCaptureAddressKHR"
  | "vkGetDeviceMemoryOpaqueCaptureAddressKHR"
  | "vkCmdSetLineStippleEXT"
  | "vkResetQueryPoolEXT"
  | "vkCmdSetCullModeEXT"
  | "vkCmdSetFrontFaceEXT"
  | "vkCmdSetPrimitiveTopologyEXT"
  | "vkCmdSetViewportWithCountEXT"
  | "vkCmdSetScissorWithCountEXT"
  | "vkCmdBindVertexBuffers2EXT"
  | "vkCmdSetDepthTestEnableEXT"
  | "vkCmdSetDepthWriteEnableEXT"
  | "vkCmdSetDepthCompareOpEXT"
  | "vkCmdSetDepthBoundsTestEnableEXT"
  | "vkCmdSetStencilTestEnableEXT"
  | "vkCmdSetStencilOpEXT"
  | "vkCreateDeferredOperationKHR"
  | "vkDestroyDeferredOperationKHR"
  | "vkGetDeferredOperationMaxConcurrencyKHR"
  | "vkGetDeferredOperationResultKHR"
  | "vkDeferredOperationJoinKHR"
  | "vkGetPipelineExecutablePropertiesKHR"
  | "vkGetPipelineExecutableStatisticsKHR"
  | "vkGetPipelineExecutableInternalRepresentationsKHR"
  | "vkCopyMemoryToImageEXT"
  | "vkCopyImageToMemoryEXT"
  | "vkCopyImageToImageEXT"
  | "vkTransitionImageLayoutEXT"
  | "vkGetImageSubresourceLayout2EXT"
  | "vkMapMemory2KHR"
  | "vkUnmapMemory2KHR"
  | "vkReleaseSwapchainImagesEXT"
  | "vkGetGeneratedCommandsMemoryRequirementsNV"
  | "vkCmdPreprocessGeneratedCommandsNV"
  | "vkCmdExecuteGeneratedCommandsNV"
  | "vkCmdBindPipelineShaderGroupNV"
  | "vkCreateIndirectCommandsLayoutNV"
  | "vkDestroyIndirectCommandsLayoutNV"
  | "vkCmdSetDepthBias2EXT"
  | "vkAcquireDrmDisplayEXT"
  | "vkGetDrmDisplayEXT"
  | "vkCreatePrivateDataSlotEXT"
  | "vkDestroyPrivateDataSlotEXT"
  | "vkSetPrivateDataEXT"
  | "vkGetPrivateDataEXT"
  | "vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR"
  | "vkGetEncodedVideoSessionParametersKHR"
  | "vkCmdEncodeVideoKHR"
  | "vkCreateCudaModuleNV"
  | "vkGetCudaModuleCacheNV"
  | "vkCreateCudaFunctionNV"
  | "vkDestroyCudaModuleNV"
  | "vkDestroyCudaFunctionNV"
  | "vkCmdCudaLaunchKernelNV"
  | "vkCmdDispatchTileQCOM"
  | "vkCmdBeginPerTileExecutionQCOM"
  | "vkCmdEndPerTileExecutionQCOM"
  | "vkExportMetalObjectsEXT"
  | "vkCmdSetEvent2KHR"
  | "vkCmdResetEvent2KHR"
  | "vkCmdWaitEvents2KHR"
  | "vkCmdPipelineBarrier2KHR"
  | "vkCmdWriteTimestamp2KHR"
  | "vkQueueSubmit2KHR"
  | "vkGetDescriptorSetLayoutSizeEXT"
  | "vkGetDescriptorSetLayoutBindingOffsetEXT"
  | "vkGetDescriptorEXT"
  | "vkCmdBindDescriptorBuffersEXT"
  | "vkCmdSetDescriptorBufferOffsetsEXT"
  | "vkCmdBindDescriptorBufferEmbeddedSamplersEXT"
  | "vkGetBufferOpaqueCaptureDescriptorDataEXT"
  | "vkGetImageOpaqueCaptureDescriptorDataEXT"
  | "vkGetImageViewOpaqueCaptureDescriptorDataEXT"
  | "vkGetSamplerOpaqueCaptureDescriptorDataEXT"
  | "vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT"
  | "vkCmdSetFragmentShadingRateEnumNV"
  | "vkCmdDrawMeshTasksEXT"
  | "vkCmdDrawMeshTasksIndirectEXT"
  | "vkCmdDrawMeshTasksIndirectCountEXT"
  | "vkCmdCopyBuffer2KHR"
  | "vkCmdCopyImage2KHR"
  | "vkCmdCopyBufferToImage2KHR"
  | "vkCmdCopyImageToBuffer2KHR"
  | "vkCmdBlitImage2KHR"
  | "vkCmdResolveImage2KHR"
  | "vkGetDeviceFaultInfoEXT"
  | "vkAcquireWinrtDisplayNV"
  | "vkGetWinrtDisplayNV"
  | "vkCreateDirectFBSurfaceEXT"
  | "vkGetPhysicalDeviceDirectFBPresentationSupportEXT"
  | "vkCmdSetVertexInputEXT"
  | "vkGetMemoryZirconHandleFUCHSIA"
  | "vkGetMemoryZirconHandlePropertiesFUCHSIA"
  | "vkImportSemaphoreZirconHandleFUCHSIA"
  | "vkGetSemaphoreZirconHandleFUCHSIA"
  | "vkCreateBufferCollectionFUCHSIA"
  | "vkSetBufferCollectionImageConstraintsFUCHSIA"
  | "vkSetBufferCollectionBufferConstraintsFUCHSIA"
  | "vkDestroyBufferCollectionFUCHSIA"
  | "vkGetBufferCollectionPropertiesFUCHSIA"
  | "vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI"
  | "vkCmdSubpassShadingHUAWEI"
  | "vkCmdBindInvocationMaskHUAWEI"
  | "vkGetMemoryRemoteAddressNV"
  | "vkGetPipelinePropertiesEXT"
  | "vkCmdSetPatchControlPointsEXT"
  | "vkCmdSetRasterizerDiscardEnableEXT"
  | "vkCmdSetDepthBiasEnableEXT"
  | "vkCmdSetLogicOpEXT"
  | "vkCmdSetPrimitiveRestartEnableEXT"
  | "vkCreateScreenSurfaceQNX"
  | "vkGetPhysicalDeviceScreenPresentationSupportQNX"
  | "vkCmdSetColorWriteEnableEXT"
  | "vkCmdTraceRaysIndirect2KHR"
  | "vkCmdDrawMultiEXT"
  | "vkCmdDrawMultiIndexedEXT"
  | "vkCreateMicromapEXT"
  | "vkDestroyMicromapEXT"
  | "vkCmdBuildMicromapsEXT"
  | "vkBuildMicromapsEXT"
  | "vkCopyMicromapEXT"
  | "vkCopyMicromapToMemoryEXT"
  | "vkCopyMemoryToMicromapEXT"
  | "vkWriteMicromapsPropertiesEXT"
  | "vkCmdCopyMicromapEXT"
  | "vkCmdCopyMicromapToMemoryEXT"
  | "vkCmdCopyMemoryToMicromapEXT"
  | "vkCmdWriteMicromapsPropertiesEXT"
  | "vkGetDeviceMicromapCompatibilityEXT"
  | "vkGetMicromapBuildSizesEXT"
  | "vkCmdDrawClusterHUAWEI"
  | "vkCmdDrawClusterIndirectHUAWEI"
  | "vkSetDeviceMemoryPriorityEXT"
  | "vkGetDeviceBufferMemoryRequirementsKHR"
  | "vkGetDeviceImageMemoryRequirementsKHR"
  | "vkGetDeviceImageSparseMemoryRequirementsKHR"
  | "vkGetDescriptorSetLayoutHostMappingInfoVALVE"
  | "vkGetDescriptorSetHostMappingVALVE"
  | "vkCmdCopyMemoryIndirectNV"
  | "vkCmdCopyMemoryToImageIndirectNV"
  | "vkCmdDecompressMemoryNV"
  | "vkCmdDecompressMemoryIndirectCountNV"
  | "vkGetPipelineIndirectMemoryRequirementsNV"
  | "vkCmdUpdatePipelineIndirectBufferNV"
  | "vkGetPipelineIndirectDeviceAddressNV"
  | "vkGetNativeBufferPropertiesOHOS"
  | "vkGetMemoryNativeBufferOHOS"
  | "vkCmdSetDepthClampEnableEXT"
  | "vkCmdSetPolygonModeEXT"
  | "vkCmdSetRasterizationSamplesEXT"
  | "vkCmdSetSampleMaskEXT"
  | "vkCmdSetAlphaToCoverageEnableEXT"
  | "vkCmdSetAlphaToOneEnableEXT"
  | "vkCmdSetLogicOpEnableEXT"
  | "vkCmdSetColorBlendEnableEXT"
  | "vkCmdSetColorBlendEquationEXT"
  | "vkCmdSetColorWriteMaskEXT"
  | "vkCmdSetTessellationDomainOriginEXT"
  | "vkCmdSetRasterizationStreamEXT"
  | "vkCmdSetConservativeRasterizationModeEXT"
  | "vkCmdSetExtraPrimitiveOverestimationSizeEXT"
  | "vkCmdSetDepthClipEnableEXT"
  | "vkCmdSetSampleLocationsEnableEXT"
  | "vkCmdSetColorBlendAdvancedEXT"
  | "vkCmdSetProvokingVertexModeEXT"
  | "vkCmdSetLineRasterizationModeEXT"
  | "vkCmdSetLineStippleEnableEXT"
  | "vkCmdSetDepthClipNegativeOneToOneEXT"
  | "vkCmdSetViewportWScalingEnableNV"
  | "vkCmdSetViewportSwizzleNV"
  | "vkCmdSetCoverageToColorEnableNV"
  | "vkCmdSetCoverageToColorLocationNV"
  | "vkCmdSetCoverageModulationModeNV"
  | "vkCmdSetCoverageModulationTableEnableNV"
  | "vkCmdSetCoverageModulationTableNV"
  | "vkCmdSetShadingRateImageEnableNV"
  | "vkCmdSetRepresentativeFragmentTestEnableNV"
  | "vkCmdSetCoverageReductionModeNV"
  | "vkCreateTensorARM"
  | "vkDestroyTensorARM"
  | "vkCreateTensorViewARM"
  | "vkDestroyTensorViewARM"
  | "vkGetTensorMemoryRequirementsARM"
  | "vkBindTensorMemoryARM"
  | "vkGetDeviceTensorMemoryRequirementsARM"
  | "vkCmdCopyTensorARM"
  | "vkGetPhysicalDeviceExternalTensorPropertiesARM"
  | "vkGetTensorOpaqueCaptureDescriptorDataARM"
  | "vkGetTensorViewOpaqueCaptureDescriptorDataARM"
  | "vkGetShaderModuleIdentifierEXT"
  | "vkGetShaderModuleCreateInfoIdentifierEXT"
  | "vkGetPhysicalDeviceOpticalFlowImageFormatsNV"
  | "vkCreateOpticalFlowSessionNV"
  | "vkDestroyOpticalFlowSessionNV"
  | "vkBindOpticalFlowSessionImageNV"
  | "vkCmdOpticalFlowExecuteNV"
  | "vkCmdBindIndexBuffer2KHR"
  | "vkGetRenderingAreaGranularityKHR"
  | "vkGetDeviceImageSubresourceLayoutKHR"
  | "vkGetImageSubresourceLayout2KHR"
  | "vkAntiLagUpdateAMD"
  | "vkWaitForPresent2KHR"
  | "vkCreateShadersEXT"
  | "vkDestroyShaderEXT"
  | "vkGetShaderBinaryDataEXT"
  | "vkCmdBindShadersEXT"
  | "vkCmdSetDepthClampRangeEXT"
  | "vkCreatePipelineBinariesKHR"
  | "vkDestroyPipelineBinaryKHR"
  | "vkGetPipelineKeyKHR"
  | "vkGetPipelineBinaryDataKHR"
  | "vkReleaseCapturedPipelineDataKHR"
  | "vkGetFramebufferTilePropertiesQCOM"
  | "vkGetDynamicRenderingTilePropertiesQCOM"
  | "vkReleaseSwapchainImagesKHR"
  | "vkGetPhysicalDeviceCooperativeVectorPropertiesNV"
  | "vkConvertCooperativeVectorMatrixNV"
  | "vkCmdConvertCooperativeVectorMatrixNV"
  | "vkSetLatencySleepModeNV"
  | "vkLatencySleepNV"
  | "vkSetLatencyMarkerNV"
  | "vkGetLatencyTimingsNV"
  | "vkQueueNotifyOutOfBandNV"
  | "vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR"
  | "vkCreateDataGraphPipelinesARM"
  | "vkCreateDataGraphPipelineSessionARM"
  | "vkGetDataGraphPipelineSessionBindPointRequirementsARM"
  | "vkGetDataGraphPipelineSessionMemoryRequirementsARM"
  | "vkBindDataGraphPipelineSessionMemoryARM"
  | "vkDestroyDataGraphPipelineSessionARM"
  | "vkCmdDispatchDataGraphARM"
  | "vkGetDataGraphPipelineAvailablePropertiesARM"
  | "vkGetDataGraphPipelinePropertiesARM"
  | "vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM"
  | "vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM"
  | "vkCmdSetAttachmentFeedbackLoopEnableEXT"
  | "vkGetScreenBufferPropertiesQNX"
  | "vkCmdSetLineStippleKHR"
  | "vkGetPhysicalDeviceCalibrateableTimeDomainsKHR"
  | "vkGetCalibratedTimestampsKHR"
  | "vkCmdBindDescriptorSets2KHR"
  | "vkCmdPushConstants2KHR"
  | "vkCmdPushDescriptorSet2KHR"
  | "vkCmdPushDescriptorSetWithTemplate2KHR"
  | "vkCmdSetDescriptorBufferOffsets2EXT"
  | "vkCmdBindDescriptorBufferEmbeddedSamplers2EXT"
  | "vkCmdBindTileMemoryQCOM"
  | "vkCmdCopyMemoryIndirectKHR"
  | "vkCmdCopyMemoryToImageIndirectKHR"
  | "vkCmdDecompressMemoryEXT"
  | "vkCmdDecompressMemoryIndirectCountEXT"
  | "vkCreateExternalComputeQueueNV"
  | "vkDestroyExternalComputeQueueNV"
  | "vkGetExternalComputeQueueDataNV"
  | "vkGetClusterAccelerationStructureBuildSizesNV"
  | "vkCmdBuildClusterAccelerationStructureIndirectNV"
  | "vkGetPartitionedAccelerationStructuresBuildSizesNV"
  | "vkCmdBuildPartitionedAccelerationStructuresNV"
  | "vkGetGeneratedCommandsMemoryRequirementsEXT"
  | "vkCmdPreprocessGeneratedCommandsEXT"
  | "vkCmdExecuteGeneratedCommandsEXT"
  | "vkCreateIndirectCommandsLayoutEXT"
  | "vkDestroyIndirectCommandsLayoutEXT"
  | "vkCreateIndirectExecutionSetEXT"
  | "vkDestroyIndirectExecutionSetEXT"
  | "vkUpdateIndirectExecutionSetPipelineEXT"
  | "vkUpdateIndirectExecutionSetShaderEXT"
  | "vkCreateSurfaceOHOS"
  | "vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV"
  | "vkGetMemoryMetalHandleEXT"
  | "vkGetMemoryMetalHandlePropertiesEXT"
  | "vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM"
  | "vkCmdEndRendering2EXT"
  | "vkCmdBeginCustomResolveEXT"
  | "vkCmdEndRendering2KHR"
  | "vkCmdSetComputeOccupancyPriorityNV";
