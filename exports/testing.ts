export { type Sandbox, type SandboxOptions, startSandbox } from "@/sandbox";
export { type PrivyFixtures, privyFixtures } from "@/sandbox/playwright";
