/** One value for the whole process, even when Next bundles a module twice or reloads it in development. */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, unknown>;
  return (holder[Symbol.for(`sfluv.${name}`)] ??= create()) as T;
}
