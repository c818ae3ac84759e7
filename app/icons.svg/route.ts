import { SHARED_ICONS } from '@/components/ui/shared-icons';
import { NAVIGATION } from '@/config/navigation';

/** Drawn once, by the build. An installed package serves the result, and has no Lucide. */
export const dynamic = 'force-static';

export async function GET() {
  // Left to Node: bundled, Lucide's icons would be client components, which a route cannot render.
  const [lucide, { createElement }, { renderToStaticMarkup }] = await Promise.all([
    import(/* turbopackIgnore: true */ 'lucide-react'),
    import(/* turbopackIgnore: true */ 'react'),
    import(/* turbopackIgnore: true */ 'react-dom/server'),
  ]);
  const listed = NAVIGATION.flatMap((group) => group.pages.map((page) => page.icon));
  const drawings = [...new Set([...SHARED_ICONS, ...listed])].map((name) =>
    renderToStaticMarkup(createElement(lucide[name], { id: name })),
  );
  return new Response(
    `<svg xmlns="http://www.w3.org/2000/svg"><defs>${drawings.join('')}</defs></svg>`,
    { headers: { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'public, max-age=0' } },
  );
}
