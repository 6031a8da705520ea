<?php
// Imports $file. The WordPress Importer is a plugin that Debian does not package. Where
// CLICKPLAN_TEST_WORDPRESS_IMPORTER names its main file, it is used. Otherwise the file's menus and
// posts are saved through WordPress's own functions.
require 'wp-admin/includes/admin.php';
wp_set_current_user(1);
kses_init_filters();

if ($plugin = getenv('CLICKPLAN_TEST_WORDPRESS_IMPORTER')) {
    require $plugin;
    // The form has this ticked. It takes effect from WordPress 6.7.
    (new WP_Import())->import($file, ['rewrite_urls' => true]);
    return;
}

$ids = [0 => 0];
foreach (simplexml_load_file($file)->channel->item as $item) {
    $wp = $item->children('wp', true);
    if ($wp->post_type != 'nav_menu_item') {
        $ids["$wp->post_id"] = post_exists("$item->title", '', "$wp->post_date", "$wp->post_type") ?: wp_insert_post(wp_slash([
            'post_name' => "$wp->post_name",
            'post_parent' => $ids["$wp->post_parent"] ?? 0,
            'post_type' => "$wp->post_type",
            'post_status' => "$wp->status",
            'post_date' => "$wp->post_date",
            'post_title' => "$item->title",
            'post_content' => (string) $item->children('content', true)->encoded,
        ]));
        continue;
    }
    $meta = [];
    foreach ($wp->postmeta as $pair) $meta["$pair->meta_key"] = "$pair->meta_value";
    $menu = wp_get_nav_menu_object("$item->category")->term_id ?? wp_create_nav_menu("$item->category");
    $ids["$wp->post_id"] = wp_update_nav_menu_item($menu, 0, [
        'menu-item-title' => "$item->title",
        'menu-item-status' => "$wp->status",
        'menu-item-position' => (int) $wp->menu_order,
        'menu-item-type' => $meta['_menu_item_type'],
        'menu-item-object' => $meta['_menu_item_object'],
        'menu-item-object-id' => $ids[$meta['_menu_item_object_id']] ?? 0,
        'menu-item-url' => $meta['_menu_item_url'],
        'menu-item-parent-id' => $ids[$meta['_menu_item_menu_item_parent']],
    ]);
}
