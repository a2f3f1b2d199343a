import { BrowserContext, Fixtures, Page, PlaywrightTestArgs } from "@playwright/test";
interface DemoAccount {
did: string;
address: string;
label: string;
}
type DemoAccounts = Record<"admin" | "merchant" | "member" | "organizer", DemoAccount>;
type WalletName = "Demo admin" | "Demo merchant" | "Demo new member" | "Demo organizer";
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
type WalletMode = "on-device" | "tee";
export interface SandboxOptions {
appOrigins: string[];
port?: number;
stateDir?: string;
tokenSeconds?: number;
appId?: string;
identityTokens?: boolean;
allowedRedirects?: string[];
captcha?: "hcaptcha" | "turnstile";
httpOnlyCookies?: boolean;
latencyMs?: number;
walletMode?: WalletMode;
rpcUrls?: Record<number, string>;
}
export interface TestUser {
email?: string;
phone?: string;
google?: string;
apple?: string;
wallet?: WalletName;
embeddedWallet?: boolean;
customMetadata?: Record<string, string | number | boolean>;
}
interface CreatedUser {
did: string;
accessToken: string;
walletAddress: string | undefined;
}
interface SandboxIssuer extends Minter {
appId: string;
accounts: DemoAccounts;
}
export interface Sandbox extends SandboxIssuer {
url: string;
jwksUrl: string;
env: Record<"PRIVY_APP_ID" | "NEXT_PUBLIC_PRIVY_APP_ID" | "PRIVY_VKEY" | "SFLUV_SANDBOX_URL", string>;
createUser(user?: TestUser): Promise<CreatedUser>;
close(): Promise<void>;
}
export declare function startSandbox(options: SandboxOptions): Promise<Sandbox>;
interface Prompts {
approve(page: Page, button?: string): Promise<void>;
reject(page: Page, button?: string): Promise<void>;
}
interface WaysIn {
chooseWallet(page: Page, wallet: WalletName): Promise<void>;
signInWithEmail(page: Page, email: string): Promise<void>;
signInWithPhone(page: Page, phoneNumber: string): Promise<void>;
signInWithGoogle(page: Page, email: string): Promise<void>;
signInWithApple(page: Page, email: string): Promise<void>;
codeFor(to: string): Promise<string>;
}
export interface PrivyFixtures {
sandboxUrl: string | undefined;
silencePrivySpinner: boolean;
privy: WaysIn & Prompts & { signIn(page: Page, user?: TestUser): Promise<CreatedUser>; attach(context: BrowserContext): Promise<void>; };
}
export declare const privyFixtures: Fixtures<PrivyFixtures, object, PlaywrightTestArgs>;
export {};
