// An object that is filled in when its first property is read.

/**
 * Returns an empty object that gains the properties of `load()` on first use. After that it is a plain object whose
 * properties never change, so the JIT treats them as constants and a call through it costs no test.
 */
export function lazyObject<Contents extends object>(load: () => Contents): Contents {
  const trap: ProxyHandler<object> = {
    get(_, key) {
      const contents = load();
      Object.setPrototypeOf(object, Object.prototype);
      return Reflect.get(Object.assign(object, contents), key);
    },
  };
  const object: Contents = Object.create(new Proxy({}, trap));
  return object;
}
