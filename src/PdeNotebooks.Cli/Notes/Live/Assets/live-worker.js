// The worker, where .NET runs. A page on disk cannot start one from a file, so this function is sent as text.
function workerMain() {
  self.dotnetSidecar = true;
  const post = (kind, text = "") => postMessage({ kind, text });
  const decode = bytes => new TextDecoder().decode(bytes);
  let csharp;

  function fromBase64(text) {
    if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
    const characters = atob(text), bytes = new Uint8Array(characters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
    return bytes;
  }

  // In a tar archive, each file has a header of 512 bytes with its name and, in octal, its size.
  async function unpack(parts) {
    const stream = new Blob(parts.map(fromBase64)).stream().pipeThrough(new DecompressionStream("gzip"));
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
      .withModuleConfig({
        onConfigLoaded({ resources }) {
          for (const kind of ["assembly", "coreAssembly", "pdb"]) {
            resources[kind] = (resources[kind] ?? []).filter(file => files.has(file.name));
          }
        },
      })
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
