import { error } from '@sveltejs/kit';
import { SECTIONS } from '$lib/ui/audit/sections.js';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ params }) => ({
  section: SECTIONS.find(({ slug }) => slug === params.section) ?? error(404, 'Not Found')
});
