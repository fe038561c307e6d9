import devServer from '@hono/vite-dev-server';
import tagwright from 'tagwright/plugin';
import { defineConfig, type Plugin } from 'vite';

/** Reloads the page when a file of the server changes, even one that has failed to load, or a file in public/. */
const reload: Plugin = {
  name: 'reload',
  applyToEnvironment: ({ name }) => name === 'ssr',
  hotUpdate({ type, file, modules, server }) {
    // An import may have failed for want of this file, and Vite would remember that.
    const isNew = type === 'create' && /\.([jt]sx?|json)$/.test(file);
    if (isNew) this.environment.moduleGraph.invalidateAll();
    if (isNew || modules.length > 0 || file.startsWith(server.config.publicDir))
      server.ws.send({ type: 'full-reload' });
  },
};

export default defineConfig(({ command }) => {
  // With any other value, the build would link to files that only the dev server has.
  if (command === 'build') process.env.NODE_ENV = 'production';
  return {
    plugins: [
      // Checks the HTML while you write, and compiles the views, which makes them faster.
      tagwright.vite({ check: true }),
      devServer({
        entry: 'src/dev.ts',
        // Vite answers these addresses, and the application all others.
        exclude: [/^\/(@vite\/|@fs\/|@id\/|src\/|node_modules\/|__open-in-editor)/],
        // The layout loads Vite's script, and `reload` does the reloading.
        injectClientScript: false,
        handleHotUpdate: () => {},
      }),
      reload,
    ],
    server: { port: Number(process.env.PORT ?? 3000), strictPort: true, watch: { ignored: ['**/dist/**'] } },
    environments: {
      ssr: { build: { rolldownOptions: { input: 'src/main.ts' }, sourcemap: true, copyPublicDir: false } },
      client: {
        build: {
          rolldownOptions: { input: ['src/client.ts', 'src/styles.css'] },
          outDir: 'dist/public',
          manifest: true,
          // The policy in src/app.tsx allows no data: addresses.
          assetsInlineLimit: 0,
        },
      },
    },
    builder: {
      // The server comes first, because its build empties dist/.
      async buildApp(builder) {
        await builder.build(builder.environments.ssr);
        await builder.build(builder.environments.client);
      },
    },
  };
});
