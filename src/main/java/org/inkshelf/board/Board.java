package org.inkshelf.board;

/** A whole label board. */
public interface Board extends Spi, Pins, Flash, Clock, Serial, Sensors {}
