import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { deno, inFolder, success } from "../support/process.ts";
import { EXAMPLE, ROOT } from "../support/samples.ts";

function serveSource(request) {
  const path = new URL(request.url).pathname.split("/").slice(2).join("/");
  const source = Deno.readFileSync(ROOT + path);
  const headers = { "content-type": "application/typescript" };
  return new Response(source, { headers });
}

describe("deno run from a URL", () => {
  it("works with no flag and no config", async () => {
    const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
    const server = Deno.serve(address, serveSource);
    // Deno caches by URL, and an earlier run may have had the same port.
    const origin = `http://127.0.0.1:${server.addr.port}`;
    const url = `${origin}/${crypto.randomUUID()}/main.ts`;
    try {
      await inFolder({}, async (cwd) => {
        const options = { input: EXAMPLE.input, cwd };
        const answer = await deno(["run", url], options);
        assertEquals([answer.code, answer.stdout], [0, "1950\n"]);
        assertEquals(
          await deno(["run", url, "plan", "--format", "text"], options),
          success(`${EXAMPLE.route}\n`),
        );
      });
    } finally {
      await server.shutdown();
    }
  });
});
