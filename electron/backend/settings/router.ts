import { z } from 'zod'
import { quick, reading, router } from '#backend/api/trpc.ts'
import { resolveTypedPath } from '#backend/typed-path.ts'
import { addedJars, addJar, forgetJar } from '#backend/vanilla/added-jars.ts'
import { installedVersions } from '#backend/vanilla/find-jars.ts'
import { jarVersion } from '#backend/vanilla/jar-search.ts'
import { APP_VERSION } from '#shared/app-version.ts'
import { diagnostics } from './diagnostics.ts'

const withPath = z.object({ path: z.string().min(1) })

export const settingsRouter = router({
  about: quick.query(({ ctx }) => ({
    version: APP_VERSION,
    home: ctx.backend.home,
    offline: ctx.backend.offline,
  })),

  diagnostics: reading.query(({ ctx }) => diagnostics(ctx.backend)),

  jars: reading.query(({ ctx }) => ({
    installed: installedVersions(ctx.backend).map((game) => game.id),
    added: addedJars(ctx.backend).map((path) => ({ path, version: jarVersion(path)?.id })),
  })),

  addJar: reading.input(withPath).mutation(({ ctx: { backend }, input }) => ({
    version: addJar(backend, resolveTypedPath(input.path, backend.machine)).id,
  })),

  forgetJar: quick.input(withPath).mutation(({ ctx, input }) => forgetJar(ctx.backend, input.path)),
})
