import type { MetadataRoute } from 'next';

export const dynamic = 'force-static';

export default function manifest(): MetadataRoute.Manifest {
  return {
    id: '/',
    name: 'Veille406',
    short_name: 'Veille406',
    start_url: '/',
    display: 'standalone',
    theme_color: '#17365d',
    background_color: '#17365d',
    icons: ['any' as const, 'maskable' as const].flatMap((purpose) =>
      [192, 512].map((size) => ({
        src: `/icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    ),
  };
}
