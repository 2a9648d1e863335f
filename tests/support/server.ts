// @ts-nocheck: tests carry no type annotations
import { ROOT } from "./samples.ts";

/** Lends `use` the origin of a server on this machine. */
export async function withServer(answer, use) {
  const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
  const server = Deno.serve(address, answer);
  try {
    return await use(`http://127.0.0.1:${server.addr.port}`);
  } finally {
    await server.shutdown();
  }
}

/** Lends `use` a URL for main.ts. Deno caches by URL, so each is a new one. */
export function withSourceUrl(use) {
  function serveSource(request) {
    const path = new URL(request.url).pathname.split("/").slice(2).join("/");
    if (!path.endsWith(".ts")) return new Response(null, { status: 404 });
    const headers = { "content-type": "application/typescript" };
    return new Response(Deno.readFileSync(ROOT + path), { headers });
  }
  return withServer(
    serveSource,
    (origin) => use(`${origin}/${crypto.randomUUID()}/main.ts`),
  );
}

/** Lends `use` an environment with an empty cache, in which every download fails. */
export function offline(cache, use) {
  const refuse = () => new Response(null, { status: 403 });
  return withServer(
    refuse,
    (proxy) =>
      use({
        DENO_DIR: cache,
        HTTP_PROXY: proxy,
        HTTPS_PROXY: proxy,
        NO_PROXY: "",
        no_proxy: "",
      }),
  );
}
