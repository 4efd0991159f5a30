// The worker, where .NET runs. A page on disk cannot start one from a file, so this function is sent as text.
function workerMain() {
  self.dotnetSidecar = true;
  const post = (kind, text = "") => postMessage({ kind, text });
  const decode = bytes => new TextDecoder().decode(bytes);
  let csharp;

  const fromBase64 = text => Uint8Array.from(atob(text), character => character.charCodeAt(0));

  // Undoes PackedText: each character holds 15 bits, counted from U+4000.
  function fromPackedText({ length, text }) {
    const bytes = new Uint8Array(length);
    for (let filled = 0, read = 0, waiting = 0, count = 0; filled < length; ) {
      if (count < 8) {
        waiting = (waiting << 15) | (text.charCodeAt(read++) - 0x4000);
        count += 15;
      }
      count -= 8;
      bytes[filled++] = waiting >> count;
    }
    return bytes;
  }

  // In a tar archive, each file has a header of 512 bytes with its name and, in octal, its size.
  async function unpack(parts) {
    const stream = new Blob(parts.map(fromPackedText)).stream().pipeThrough(new DecompressionStream("gzip"));
    const tar = new Uint8Array(await new Response(stream).arrayBuffer()), files = new Map();
    for (let at = 0; tar[at]; ) {
      const name = decode(tar.subarray(at, at + 100)).split("\0")[0];
      const size = parseInt(decode(tar.subarray(at + 124, at + 136)), 8);
      files.set(name, tar.subarray(at + 512, at + 512 + size));
      at += 512 * (1 + Math.ceil(size / 512));
    }
    return files;
  }

  async function start(parts, lessonFiles) {
    const files = await unpack(parts);

    // Only a data address can be imported everywhere. The module resolves names against its own, which must be a folder.
    const moduleAddress = name =>
      "data:text/javascript," +
      encodeURIComponent(decode(files.get(name)).replaceAll("import.meta.url", `"file:///${name}"`));
    const response = name =>
      new Response(files.get(name), { headers: { "Content-Type": "application/wasm" } });

    const { dotnet } = await import(moduleAddress("dotnet.js"));
    const runtime = await dotnet
      .withResourceLoader((kind, name) => (kind === "dotnetjs" ? moduleAddress(name) : Promise.resolve(response(name))))
      .create();

    runtime.setModuleImports("worker", { post, readAssembly: name => files.get(name) });
    csharp = (await runtime.getAssemblyExports("PdeNotebooks.Browser")).PdeNotebooks.Browser.Worker;
    csharp.Start([...files.keys()].filter(name => /^(?!Microsoft\.CodeAnalysis).*\.dll$/.test(name)));
    for (const [path, content] of Object.entries(lessonFiles)) csharp.AddFile(path, fromBase64(content));
    files.clear();
  }

  addEventListener("message", async ({ data: [request, ...details] }) => {
    try {
      await (request === "Start" ? start(...details) : csharp[request](...details));
      post("finished");
    } catch (problem) {
      post("crashed", String(problem?.message ?? problem));
    }
  });
}
