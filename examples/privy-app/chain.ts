// Just enough of a chain's RPC to take a transaction, in place of Anvil or Hardhat. Every account is rich.
import { type Hex, keccak256, parseTransaction, recoverTransactionAddress, toHex } from "viem";
import { foundry } from "viem/chains";

const receipts = new Map<string, object>();

async function mine(raw: `0x02${string}`): Promise<Hex> {
  const transactionHash = keccak256(raw);
  const from = await recoverTransactionAddress({ serializedTransaction: raw });
  const { to, value, chainId } = parseTransaction(raw);
  const mined = { status: "0x1", blockNumber: "0x1", gasUsed: "0x5208", effectiveGasPrice: "0x1", logs: [] };
  receipts.set(transactionHash, { ...mined, transactionHash, from, to, value: toHex(value ?? 0), chainId });
  return transactionHash;
}

const METHODS: Record<string, (first: never) => unknown> = {
  eth_chainId: () => toHex(foundry.id),
  eth_blockNumber: () => "0x1",
  eth_getBlockByNumber: () => ({ number: "0x1", baseFeePerGas: "0x1", transactions: [] }),
  eth_getBalance: () => toHex(10n ** 21n),
  eth_getTransactionCount: () => toHex(receipts.size),
  eth_maxPriorityFeePerGas: () => "0x1",
  eth_estimateGas: () => "0x5208",
  eth_sendRawTransaction: mine,
  eth_getTransactionReceipt: (hash: string) => receipts.get(hash) ?? null,
};

export async function answerRpc(request: unknown): Promise<object> {
  const { id, method, params = [] } = request as { id: number; method: string; params?: unknown[] };
  if (!METHODS[method]) return { jsonrpc: "2.0", id, error: { code: -32601, message: `No ${method} here` } };
  return { jsonrpc: "2.0", id, result: await METHODS[method](params[0] as never) };
}
