import { Hono } from 'hono'
import type { FileRoutes } from '#backend/api/files.ts'

export const worldFiles: FileRoutes = new Hono()
