import { KeyFormatError, parsePublicKeys, privyJwksUrl, type PublicKey } from "./public-keys";
import { ConfigError, type Env, secureUrlSetting, setting } from "./values";

export interface PrivySettings {
  appId: string;
  /** When present, verification uses no network. */
  keys: PublicKey[] | undefined;
  jwksUrl: string;
}

export function readPrivySettings(env: Env): PrivySettings {
  const appId = readAppId(env);
  return {
    appId,
    keys: readKeys(env),
    jwksUrl: secureUrlSetting(env, "PRIVY_JWKS_URL")?.href ?? privyJwksUrl(appId),
  };
}

function readAppId(env: Env): string {
  const appId = setting(env, "PRIVY_APP_ID");
  if (!appId) {
    throw new ConfigError(
      "PRIVY_APP_ID is not set. Set it to the App ID in Privy's dashboard, and optionally PRIVY_VKEY to " +
        "the app's verification key. To try the app with no Privy account, run the demo instead.",
    );
  }
  // The app ID is sent to every browser, so a secret pasted here must not get that far.
  if (!/^[\w.-]{1,64}$/.test(appId) || appId.startsWith("privy_app_secret")) {
    throw new ConfigError(
      "PRIVY_APP_ID does not look like an app ID (25 letters and digits). Copy the App ID from Privy's " +
        "dashboard, not the app secret.",
    );
  }
  if ((setting(env, "NEXT_PUBLIC_PRIVY_APP_ID") ?? appId) !== appId) {
    throw new ConfigError(
      "NEXT_PUBLIC_PRIVY_APP_ID differs from PRIVY_APP_ID, so every browser's token would be refused. " +
        "Unset NEXT_PUBLIC_PRIVY_APP_ID, or give both the same value.",
    );
  }
  return appId;
}

function readKeys(env: Env): PublicKey[] | undefined {
  const text = setting(env, "PRIVY_VKEY");
  try {
    return text === undefined ? undefined : parsePublicKeys(text);
  } catch (error) {
    if (!(error instanceof KeyFormatError)) throw error;
    throw new ConfigError(
      `PRIVY_VKEY ${error.problem} Set it to the verification key in Privy's dashboard, or unset it to ` +
        "use Privy's JWKS.",
    );
  }
}
