package org.inkshelf.link;

import org.inkshelf.board.Fault;

/** Internal. Sees every request before the {@link Link} does. */
public interface Extension {
    /** From {@link #carryOut}: the link is to deal with it. */
    int PASS = -1;

    /** Returns one of the {@link Protocol} results, or {@link #PASS}. */
    int carryOut(Packet request, boolean byWire) throws Fault;
}
