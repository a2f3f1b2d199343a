"use client";
import dynamic from "next/dynamic";

// Privy's SDK is large, and has nothing to render on the server. This way it is compiled only once.
export default dynamic(() => import("./board"), { ssr: false });
