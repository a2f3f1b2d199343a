import { BrowserContext, Fixtures, Page, PlaywrightTestArgs } from "@playwright/test";
interface DemoAccount {
did: string;
address: string;
label: string;
}
type DemoAccounts = Record<"admin" | "merchant" | "member", DemoAccount>;
interface TokenOptions {
did: string;
sessionId?: string;
expiresInSeconds?: number;
claims?: Record<string, unknown>;
}
interface IdentityTokenOptions extends Omit<TokenOptions, "sessionId"> {
wallets: (string | { address: string; chain_type?: string; })[];
}
interface Minter {
mintToken(options: TokenOptions): Promise<string>;
mintIdentityToken(options: IdentityTokenOptions): Promise<string>;
}
export interface SandboxOptions {
appOrigins: string[];
port?: number;
stateDir?: string;
tokenSeconds?: number;
appId?: string;
}
interface SandboxIssuer extends Minter {
appId: string;
accounts: DemoAccounts;
}
export interface Sandbox extends SandboxIssuer {
url: string;
jwksUrl: string;
env: Record<"PRIVY_APP_ID" | "NEXT_PUBLIC_PRIVY_APP_ID" | "PRIVY_VKEY" | "SFLUV_SANDBOX_URL", string>;
close(): Promise<void>;
}
export declare function startSandbox(options: SandboxOptions): Promise<Sandbox>;
type WalletName = "Demo admin" | "Demo merchant" | "Demo new member";
export interface PrivyFixtures {
sandboxUrl: string | undefined;
privy: { chooseWallet(page: Page, wallet: WalletName): Promise<void>; attach(context: BrowserContext): Promise<void>; };
}
export declare const privyFixtures: Fixtures<PrivyFixtures, object, PlaywrightTestArgs>;
export {};
