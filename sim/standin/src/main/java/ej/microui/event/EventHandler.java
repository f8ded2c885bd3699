package ej.microui.event;

/** Stand-in: takes input events, of which a label has none. */
public interface EventHandler {
    boolean handleEvent(int event);
}
