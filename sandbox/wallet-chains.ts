/** Those that wallet extensions come with: Ethereum, Sepolia, Optimism, BNB, Polygon, Base, Arbitrum and Linea. */
const BUILT_IN = [1, 11155111, 10, 56, 137, 8453, 42161, 59144];

/**
 * The part of the demo wallets' script that talks to a chain. It runs in the page, so the sandbox itself calls no
 * other server, and a test's own `route` can answer.
 */
export function chainsScript(rpcUrls: Record<number, string>): string {
  return `
  const hex = (number) => "0x" + BigInt(number).toString(16);
  const added = () => JSON.parse(localStorage.getItem("sandbox-chains") ?? "{}");
  const rpcUrlOf = (chainId) => ({ ...added(), ...${JSON.stringify(rpcUrls)} })[Number(chainId)];
  const isKnown = (chainId) => rpcUrlOf(chainId) || ${JSON.stringify(BUILT_IN)}.includes(Number(chainId));

  function addChain({ chainId, rpcUrls }) {
    localStorage.setItem("sandbox-chains", JSON.stringify({ ...added(), [Number(chainId)]: rpcUrls[0] }));
  }

  async function askChain(chainId, method, ...params) {
    const url = rpcUrlOf(chainId);
    if (!url) {
      const advice = "Switch it to the app's chain, or give startSandbox rpcUrls.";
      throw failure(4901, "A demo wallet has no RPC for chain " + Number(chainId) + ". " + advice);
    }
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const { result, error } = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body })
      .then((response) => response.json())
      .catch(() => ({ error: { code: 4901, message: "The RPC of chain " + Number(chainId) + " did not answer." } }));
    if (error) throw Object.assign(failure(error.code, error.message), { data: error.data });
    return result;
  }

  // Adds what a wallet works out for itself: the nonce, the gas and the fees.
  async function complete(chainId, from, transaction) {
    if (transaction.chainId && Number(transaction.chainId) !== Number(chainId)) {
      const chains = Number(transaction.chainId) + ", but the wallet is on " + Number(chainId);
      throw failure(-32602, "The transaction is for chain " + chains + ". Switch chains first.");
    }
    const ask = (...request) => askChain(chainId, ...request);
    const tx = { ...transaction, from: transaction.from ?? from, chainId };
    const call = { from, to: tx.to, data: tx.data, value: tx.value ? hex(tx.value) : undefined };
    tx.nonce ??= await ask("eth_getTransactionCount", from, "pending");
    tx.gas ??= tx.gasLimit ?? (await ask("eth_estimateGas", call));
    if (tx.gasPrice != null) return tx;
    const { baseFeePerGas } = await ask("eth_getBlockByNumber", "latest", false);
    const isLegacy = baseFeePerGas == null || Number(tx.type ?? 2) < 2;
    if (isLegacy) return { ...tx, gasPrice: await ask("eth_gasPrice") };
    tx.maxPriorityFeePerGas ??= await ask("eth_maxPriorityFeePerGas");
    tx.maxFeePerGas ??= 2n * BigInt(baseFeePerGas) + BigInt(tx.maxPriorityFeePerGas);
    return tx;
  }`;
}
