/** The panels as data, and one driver for each controller. */
package org.inkshelf.panel;
