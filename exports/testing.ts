export { type Sandbox, type SandboxOptions, startSandbox } from "@/sandbox";
export type { TestUser } from "@/sandbox/test-users";
export { type PrivyFixtures, privyFixtures } from "@/sandbox/playwright";
