export default async function keywright(): Promise<void> {}
