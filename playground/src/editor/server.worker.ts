import "@nice-data/language-server/worker";
