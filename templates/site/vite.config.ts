import tagwright from 'tagwright/plugin';
import { defineConfig, type Plugin } from 'vite';

const site: Plugin = {
  name: 'site',
  // Hands to src/dev.ts each request that Vite has no file for. Vite shows what is thrown.
  configureServer: (server) => () =>
    server.middlewares.use(async (request, response, next) => {
      try {
        (await server.ssrLoadModule('/src/dev.ts')).answer(request, response);
      } catch (error) {
        if (error instanceof Error) server.ssrFixStacktrace(error);
        next(error);
      }
    }),
  // Reloads the page when a view, a post or a file in public/ changes.
  hotUpdate({ type, file, modules, server }) {
    if (this.environment.name !== 'ssr') return;
    const isContent = ['posts', 'public'].some((name) => file.startsWith(`${server.config.root}/${name}/`));
    // An import may have failed for want of this file, and Vite would remember that.
    const isNew = type === 'create' && /\.([jt]sx?|json)$/.test(file);
    if (isNew) this.environment.moduleGraph.invalidateAll();
    if (isNew || isContent || modules.length > 0) server.ws.send({ type: 'full-reload' });
  },
};

export default defineConfig({
  appType: 'custom',
  // The first checks the HTML while you write.
  plugins: [tagwright.vite({ check: true }), site],
  server: { port: Number(process.env.PORT ?? 3000), strictPort: true, watch: { ignored: ['**/dist/**'] } },
  // Vite builds the program that writes the site, and the script `build` then runs it.
  build: { ssr: 'src/build.ts', outDir: 'node_modules/.site', sourcemap: true, copyPublicDir: false },
});
