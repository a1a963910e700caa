// The files that scripts/build generates.

declare module "sidenote-panel" {
  export default function init(options: { module_or_path: string }): Promise<unknown>;
}

declare module "*/modules/all.js" {
  const glues: Record<string, import("./modules").Glue>;
  export default glues;
}

declare module "*.css" {
  const text: string;
  export default text;
}
