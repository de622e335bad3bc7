import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { distFolder } from "../../scripts/project";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};
/** Below the root, as a firm may host it, so that an absolute path in the build fails every test. */
const SUB_PATH = "/tools/margin/";

export interface Site {
  /** Of the task pane. */
  readonly url: string;
  close(): void;
}

/** Serves on a free loopback port. */
export async function serve(listener: RequestListener): Promise<Site> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}taskpane.html`,
    close: () => server.close().closeAllConnections(),
  };
}

export function typeOf(path: string): { "Content-Type": string } {
  return { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" };
}

export async function builtFile(pathname: string, folder: string = distFolder("add-in")): Promise<Buffer | null> {
  return pathname.startsWith(SUB_PATH)
    ? readFile(join(folder, pathname.slice(SUB_PATH.length))).catch(() => null)
    : null;
}

export function serveAddIn(folder?: string): Promise<Site> {
  return serve(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const body = await builtFile(pathname, folder);
    response.writeHead(body ? 200 : 404, typeOf(pathname)).end(body);
  });
}
