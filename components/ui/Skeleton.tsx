export function Skeleton({ rows = 3 }: { rows?: number }) {
  return (
    <div role="status" aria-label="Loading" className="flex flex-col gap-3">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-14 rounded-lg bg-line/60 motion-safe:animate-pulse" />
      ))}
    </div>
  );
}
