// The files that scripts/build writes into dist/.

declare module "*/panel.js" {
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
