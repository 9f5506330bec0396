import { useParams } from 'react-router'

/** For components on a world's page. */
export function useWorldId(): string {
  const { worldId } = useParams()
  if (!worldId) throw new Error("This component belongs on a world's page")
  return worldId
}
