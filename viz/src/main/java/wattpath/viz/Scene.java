package wattpath.viz;

/** All that is drawn of one result. */
sealed interface Scene permits RoutingScene, TimelineScene, ScheduleScene {
  Headline headline();

  /** Returns the name of the script that draws this scene on a page. */
  String page();

  /** Returns this scene as the window and the image files draw it. */
  Picture picture();
}
