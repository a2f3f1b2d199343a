import type { ReactNode } from "react";

interface PageProps {
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

export const PAGE_WIDTH = "mx-auto w-full max-w-6xl px-4 sm:px-6";

export function Page({ title, description, action, children }: PageProps): ReactNode {
  return (
    <div className={`${PAGE_WIDTH} py-6 sm:py-10`}>
      <div className="mb-6 flex flex-wrap items-end justify-between gap-4">
        <div className="min-w-0">
          <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {action}
      </div>
      {children}
    </div>
  );
}

/** A whole page that says one thing, such as "not found" or "sign in first". */
export function MessagePage({
  icon,
  title,
  action,
  children,
}: Omit<PageProps, "description"> & { icon: ReactNode }): ReactNode {
  return (
    <div className="m-auto flex max-w-md flex-col items-center px-4 py-20 text-center">
      <div className="grid size-12 place-items-center rounded-2xl bg-accent-soft text-accent">{icon}</div>
      <h1 className="mt-5 text-xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-2 text-balance text-muted">{children}</p>
      {action && <div className="mt-6">{action}</div>}
    </div>
  );
}
