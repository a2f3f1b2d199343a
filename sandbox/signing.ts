// What every wallet in the sandbox can sign, in the spelling of Ethereum's JSON-RPC.
import { BaseError, type Hex, isHex, type PrivateKeyAccount, type TransactionSerializable } from "viem";
import { z } from "zod";
import { parse, Refusal, unsupported } from "./http";

export const RpcRequest = z.object({ method: z.string(), params: z.unknown() });
export type RpcRequest = z.infer<typeof RpcRequest>;

const Bytes = z.custom<Hex>((value) => isHex(value), "Not hexadecimal, with 0x");
const orAbsent = <T>(schema: z.ZodType<T>) => schema.nullish().transform((value) => value ?? undefined);
const Amount = orAbsent(
  z.union([z.int().min(0), z.string().regex(/^(0x[\da-f]+|\d+)$/i)], "Not a whole number").transform(BigInt),
);
const Count = Amount.transform((amount) => (amount === undefined ? undefined : Number(amount)));

const TypedData = z.object({
  domain: z.looseObject({ chainId: Amount }).optional(),
  types: z.record(z.string(), z.array(z.object({ name: z.string(), type: z.string() }))),
  primaryType: z.string(),
  message: z.record(z.string(), z.unknown()),
});

const Transaction = z.object({
  type: orAbsent(z.union([z.number(), z.string()])),
  ...{ from: orAbsent(Bytes), to: orAbsent(Bytes), data: orAbsent(Bytes), chainId: Count, nonce: Count },
  ...{ value: Amount, gas: Amount, gasLimit: Amount, gasPrice: Amount },
  ...{ maxFeePerGas: Amount, maxPriorityFeePerGas: Amount },
  accessList: orAbsent(z.array(z.object({ address: Bytes, storageKeys: z.array(Bytes) }))),
  authorizationList: z.unknown().optional(),
});

const TYPES = ["legacy", "eip2930", "eip1559"];

function serializable(fields: z.infer<typeof Transaction>): TransactionSerializable {
  const { to, data, chainId, nonce, value, accessList, gasPrice, maxFeePerGas, maxPriorityFeePerGas } =
    fields;
  if (fields.authorizationList) throw unsupported("EIP-7702 transactions");
  const hasOnePrice = gasPrice !== undefined && maxFeePerGas === undefined;
  const asked = fields.type ?? (hasOnePrice ? (accessList ? 1 : 0) : 2);
  const type = TYPES.find((name, number) => name === asked || number === Number(asked));
  if (!type) throw unsupported(`transactions of type ${asked}`);
  // In TEE mode the SDK sends a gas price with every type, and it is the gas limit.
  const fees = type === "eip1559" ? { maxFeePerGas, maxPriorityFeePerGas } : { gasPrice };
  const gas = fields.gas ?? fields.gasLimit;
  return { type, to, data, chainId, nonce, value, gas, accessList, ...fees } as TransactionSerializable;
}

const refuse = (reason: string): Refusal => new Refusal(400, "invalid_data", reason);
const first = <T>(schema: z.ZodType<T>, params: unknown): T =>
  parse(z.tuple([schema], z.unknown()), params)[0];

async function signRequest(signer: PrivateKeyAccount, { method, params }: RpcRequest): Promise<Hex> {
  switch (method) {
    case "personal_sign": {
      // It takes bytes as hex, but wallets also accept plain text.
      const message = first(z.string(), params);
      return signer.signMessage({ message: isHex(message) ? { raw: message } : message });
    }
    case "secp256k1_sign":
      return signer.sign({ hash: first(Bytes, params) });
    case "eth_signTypedData_v4":
      return signer.signTypedData(parse(z.tuple([z.unknown(), TypedData], z.unknown()), params)[1]);
    case "eth_signTransaction": {
      const fields = first(Transaction, params);
      if (fields.from && fields.from.toLowerCase() !== signer.address.toLowerCase())
        throw refuse(`The transaction is from ${fields.from}, but this wallet is ${signer.address}.`);
      return signer.signTransaction(serializable(fields));
    }
    default:
      throw unsupported(`the wallet method ${method}`);
  }
}

/** The signature, or the signed transaction. A fault is a 400, since the SDK would retry a 500. */
export function sign(signer: PrivateKeyAccount, request: RpcRequest): Promise<Hex> {
  return signRequest(signer, request).catch((error: Error) => {
    if (error instanceof Refusal) throw error;
    throw refuse(`${request.method}: ${error instanceof BaseError ? error.shortMessage : error.message}`);
  });
}
