import { type Api, apiOf } from "./client";
import { test as base } from "./test";

export * from "./client";
export { expect } from "./test";

export const test = base.extend<{ api: Api }>({ api: ({ stack }, use) => use(apiOf(stack)) });
