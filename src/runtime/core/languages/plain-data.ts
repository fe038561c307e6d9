import { FLAGS, LANGUAGE } from '../values/brands.js';

/** Deeper data may contain itself. */
const MAX_DEPTH = 64;

/** Unlike a descriptor, its answer needs no new object. */
const { __lookupGetter__: getterOf } = Object.prototype as {
  __lookupGetter__?(key: string | number): unknown;
};

/**
 * Whether `JSON.stringify` writes all of `value` and runs none of the user's code, so that it needs no watching.
 * Finding out calls no getter and no `toJSON`, since those might answer differently the next time.
 */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === undefined || value === null)
    return true;
  if (typeof value !== 'object') return Number.isFinite(value);
  const prototype = Object.getPrototypeOf(value);
  if (!getterOf || depth > MAX_DEPTH) return false;
  if (prototype === Date.prototype)
    return Reflect.ownKeys(value).length === 0 && !Number.isNaN((value as Date).getTime());
  if ('toJSON' in value || Symbol.toStringTag in value || LANGUAGE in value || FLAGS in value) return false;
  if (Array.isArray(value)) {
    if (prototype !== Array.prototype) return false;
    for (let index = 0; index < value.length; index++)
      if (getterOf.call(value, index) || !isPlainData(value[index], depth + 1)) return false;
    return true;
  }
  if (prototype !== Object.prototype && prototype !== null) return false;
  for (const key in value)
    if (getterOf.call(value, key) || !isPlainData((value as Record<string, unknown>)[key], depth + 1))
      return false;
  return true;
}
