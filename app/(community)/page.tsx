import type { ReactNode } from "react";
import { Directory } from "./directory/directory";

export default function HomePage(): ReactNode {
  return <Directory />;
}
